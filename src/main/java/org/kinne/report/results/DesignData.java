package org.kinne.report.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.kinne.core.Names;
import org.kinne.io.CsvOutput;
import org.kinne.study.design.Design;
import org.kinne.study.design.Designer;
import org.kinne.study.design.Goal;
import org.kinne.study.design.Trial;
import org.kinne.study.summary.Measured;

/** Designs as JSON, and their curves as CSV. */
public record DesignData(Designer designer, List<Design> designs) {
    public String json() {
        Goal goal = designer.goal();
        Map<String, @Nullable Object> document = ResultData.document();
        document.put("measure", goal.kind());
        document.put("target", goal.target());
        document.put("max_bias", goal.mostBias());
        document.put("level", designer.study().level());
        document.put("truth_kind", designer.truth());
        document.put("replicates", designer.study().replicates());
        document.put("seed", designer.study().seed());
        document.put("designs", designs.stream().map(this::designFields).toList());
        return JsonOutput.toText(document);
    }

    public String csv() {
        List<String> keys = designs.stream()
                .flatMap(design -> design.decisive().sample().keySet().stream())
                .distinct()
                .toList();
        List<List<? extends @Nullable Object>> lines = new ArrayList<>();
        for (Design design : designs) {
            for (Trial trial : design.curve()) {
                Map<String, @Nullable Object> fields = subjectFields(design);
                keys.forEach(key -> fields.put(key, trial.sample().get(key)));
                addMeasures(fields, design, trial);
                if (lines.isEmpty()) {
                    lines.add(List.copyOf(fields.keySet()));
                }
                lines.add(new ArrayList<@Nullable Object>(fields.values()));
            }
        }
        return CsvOutput.toText(lines);
    }

    private Map<String, @Nullable Object> designFields(Design design) {
        Trial smallest = design.smallest();
        Map<String, @Nullable Object> fields = subjectFields(design);
        fields.put("reached", smallest != null);
        fields.put("sample", smallest == null ? null : smallest.sample());
        fields.put("too_small", design.tooSmall().map(Trial::sample).orElse(null));
        fields.put("note", new DesignText(designer, designs).sentence(design));
        fields.put(
                "curve",
                design.curve().stream().map(trial -> trialFields(design, trial)).toList());
        return fields;
    }

    private Map<String, @Nullable Object> trialFields(Design design, Trial trial) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(trial.sample());
        addMeasures(fields, design, trial);
        return fields;
    }

    private static Map<String, @Nullable Object> subjectFields(Design design) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("scenario", design.cell().label());
        fields.put("estimator", design.method().label());
        fields.put("quantity", design.quantity());
        return fields;
    }

    private void addMeasures(Map<String, @Nullable Object> fields, Design design, Trial trial) {
        BiConsumer<String, Measured> withError = (name, measured) -> {
            fields.put(name, measured.value());
            fields.put(name + "_mcse", measured.mcse());
        };
        withError.accept(Names.of(designer.goal().kind()), trial.precision());
        withError.accept("relative_bias", trial.bias());
        withError.accept("coverage", trial.coverage());
        fields.put("lost_share", trial.lost());
        fields.put("status", trial.status());
        fields.put("smallest", trial.equals(design.smallest()));
    }
}
