package org.kinne.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kinne.config.StudyKeys;
import org.kinne.config.StudyLoader;
import org.kinne.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The study file, and the options that change how it is read. */
final class StudyOptions {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "STUDY", description = "A study in .yaml or .groovy.")
    Path file;

    @CommandLine.Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Replicates for each cell (default: the study's).")
    @Nullable
    String replicates;

    @CommandLine.Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of every random draw (default: the study's).")
    @Nullable
    String seed;

    @CommandLine.Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop if one draw, truth or estimate takes longer (default: the study's, or 60).")
    @Nullable
    String timeLimit;

    @CommandLine.Option(names = "--no-scripts", description = "Refuse to run Groovy, which is code with your rights.")
    boolean noScripts;

    Study load() {
        Map<String, String> overrides = new HashMap<>();
        Optional.ofNullable(replicates).ifPresent(text -> overrides.put(StudyKeys.REPLICATES.name(), text));
        Optional.ofNullable(seed).ifPresent(text -> overrides.put(StudyKeys.SEED.name(), text));
        Optional.ofNullable(timeLimit).ifPresent(text -> overrides.put(StudyKeys.TIME_LIMIT.name(), text));
        return new StudyLoader(overrides, !noScripts).load(file, ErrorMessages.warnings(spec));
    }

    /** Returns {@code results/NAME}, with anything in the name that could leave that folder replaced. */
    static Path defaultFolder(Study study) {
        return Path.of("results", study.name().replaceAll("[^\\p{L}\\p{N}._ -]|^\\.", "_"));
    }
}
