package org.kinne.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One group in the JSON that {@code kinne estimate} printed, with the command's standard error. */
public record Estimated(JsonNode json, String err) {
    private static final JsonMapper MAPPER = new JsonMapper();

    /** Returns every group of a command that must succeed. */
    public static List<Estimated> groups(Object... args) {
        Cli result = Cli.ok("estimate", "--format", "json", args);
        return MAPPER.readTree(result.out())
                .get("groups")
                .valueStream()
                .map(group -> new Estimated(group, result.err()))
                .toList();
    }

    /** Returns the only group. */
    public static Estimated of(Object... args) {
        List<Estimated> groups = groups(args);
        assertThat(groups).hasSize(1);
        return groups.get(0);
    }

    /** Returns the only group, estimated by {@code pairs} alone. */
    public static Estimated byPairs(Object... args) {
        return of("--estimator", "pairs", args);
    }

    public long datum(String field) {
        return json.get("data").get(field).asLong();
    }

    public List<JsonNode> rows() {
        return json.get("results").valueStream().toList();
    }

    /** Returns a field, such as "estimate" or "lower", of one row. */
    public double number(String estimator, String quantity, String field) {
        JsonNode value = rows().stream()
                .filter(row -> row.get("estimator").asString().equals(estimator)
                        && row.get("quantity").asString().equals(quantity))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + quantity + " by " + estimator + " in " + json))
                .get(field);
        if (value.isNumber()) {
            return value.asDouble();
        }
        return value.isNull() ? Double.NaN : Double.parseDouble(value.asString().replace("Inf", "Infinity"));
    }

    /** Returns Ne by {@code pairs}. */
    public double ne() {
        return number("pairs", "Ne", "estimate");
    }

    public String warnings() {
        return json.get("warnings").valueStream().map(JsonNode::asString).collect(Collectors.joining("\n"));
    }
}
