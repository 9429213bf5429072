package org.kinne.dsl;

import java.nio.file.Path;
import java.util.Map;
import org.kinne.core.Location;
import org.kinne.core.Sample;
import org.kinne.core.SourceText;
import org.kinne.estimate.Context;
import org.kinne.estimate.Findings;
import org.kinne.estimate.Method;
import org.kinne.io.TextFiles;
import org.kinne.kinship.Cohort;
import org.kinne.kinship.FamilySizes;
import org.kinne.numerics.RandomStreams;
import org.kinne.study.Catalog;

/** Loads scripts from text for tests. */
final class Scripts {
    static final Catalog BUILT_IN = Catalog.discover();
    static final Cohort REFERENCE = Cohort.of(FamilySizes.of(5, 3, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1));

    private Scripts() {}

    static Script load(String text) {
        return Script.load(new SourceText("mine.groovy", text), BUILT_IN);
    }

    static Script example(String name) {
        return Script.load(TextFiles.read(Path.of("dsl-examples", name)), BUILT_IN);
    }

    static Method method(Script script, String name) {
        return Method.parse(name, script.catalog().estimators(), Location.NONE);
    }

    static Findings estimate(Script script, String name, Sample sample) {
        return method(script, name).estimate(sample, Context.of(0.95));
    }

    /** Runs the estimator 'x' of a script on the reference sample. */
    static Findings run(String text) {
        return estimate(load(text), "x", REFERENCE);
    }

    static Sample draw(String model, Map<String, ?> population, Map<String, ?> sample, long replicate) {
        return BUILT_IN.populations()
                .get(model, Location.NONE)
                .create(population, sample)
                .draw(new RandomStreams(7, model).stream(replicate))
                .sample();
    }
}
