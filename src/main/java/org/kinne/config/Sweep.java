package org.kinne.config;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.Numbers;
import org.kinne.core.Option;

/** Settings in which a list stands where one value belongs, and the grid that several such lists make. */
final class Sweep {
    /** The most cells, or estimators, in one study. */
    static final int LARGEST = 10_000;

    private final Node.Mapping settings;
    private final List<Node.Entry> swept;

    /** An option that takes a list is swept only by a list of lists. */
    Sweep(Node.Mapping settings, List<Option<?>> declared) {
        this.settings = settings;
        Set<String> listOptions =
                declared.stream().filter(Option::isList).map(Option::name).collect(Collectors.toSet());
        swept = settings.entries().stream()
                .filter(entry -> entry.value() instanceof Node.Sequence list
                        && (!listOptions.contains(entry.key())
                                || list.items().stream().anyMatch(Node.Sequence.class::isInstance)))
                .toList();
        for (Node.Entry entry : swept) {
            if (entry.value().asList().isEmpty()) {
                throw new BadInputException(
                        entry.location(), "The list for '" + entry.key() + "' is empty. Give at least one value.");
            }
        }
    }

    List<String> keys() {
        return swept.stream().map(Node.Entry::key).toList();
    }

    double size() {
        return swept.stream()
                .mapToDouble(entry -> entry.value().asList().size())
                .reduce(1, (a, b) -> a * b);
    }

    /** Refuses a study that would have {@code total} of {@code things}, before any is made. */
    static void requireSmall(double total, String things, Location location) {
        if (total > LARGEST) {
            throw new BadInputException(
                    location,
                    "With this sweep the study has " + Numbers.brief(total) + " " + things + "; the limit is " + LARGEST
                            + ". Sweep fewer values, or split the study.");
        }
    }

    /** Returns every combination, the last key changing fastest. */
    List<Node.Mapping> points() {
        List<Node.Mapping> points = List.of(settings);
        for (Node.Entry entry : swept) {
            points = points.stream()
                    .flatMap(point -> entry.value().asList().stream().map(value -> point.with(entry.key(), value)))
                    .toList();
        }
        return points;
    }
}
