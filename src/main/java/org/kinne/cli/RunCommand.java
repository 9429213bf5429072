package org.kinne.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.report.folder.Manifest;
import org.kinne.report.folder.ResultFolder;
import org.kinne.report.results.Phrases;
import org.kinne.report.results.StudyText;
import org.kinne.report.results.Terminal;
import org.kinne.study.Study;
import org.kinne.study.run.CellPlan;
import org.kinne.study.run.Engine;
import org.kinne.study.run.Plan;
import org.kinne.study.run.Replay;
import org.kinne.study.run.Runner;
import org.kinne.study.run.Shard;
import org.kinne.study.summary.StudyResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Run a study: simulate, estimate, compare with the truth, and report.",
            "",
            "The same command resumes an interrupted run, and more --replicates extend it.",
            "Exit 3 means that the study missed one of its expectations."
        },
        footer = {
            "  kinne run configs/multi-sibling.yaml --replicates 1000",
            "  kinne run configs/multi-sibling.yaml --shard 1/4"
        })
final class RunCommand implements Callable<Integer> {
    private static final Pattern REPLAY = Pattern.compile("(\\d{1,9}):(\\d{1,12})");

    enum EngineName {
        LOCAL,
        SPARK
    }

    @Spec
    CommandSpec spec;

    @Mixin
    StudyOptions studyOptions;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results folder (default: results/NAME, or results/NAME/shard-I-of-N).")
    @Nullable
    Path out;

    @Mixin
    FolderOptions folderOptions;

    @CommandLine.Option(names = "--save-replicates", description = "Also write every estimate to replicates.csv.")
    boolean saveReplicates;

    @Mixin
    ThreadOptions threadOptions;

    @CommandLine.Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only part I of N, counted from 1; join the parts with 'kinne merge'.")
    String shardText = "1/1";

    @CommandLine.Option(
            names = "--engine",
            paramLabel = "local|spark",
            description = "Where to compute (default: local).")
    EngineName engineName = EngineName.LOCAL;

    @CommandLine.Option(
            names = "--replay",
            paramLabel = "CELL:REPLICATE",
            description = "Show one replicate, both counted from 1, and write nothing.")
    @Nullable
    String replay;

    @Override
    public Integer call() {
        Shard shard = Shard.parse(shardText);
        Engine engine = engine();
        Study study = studyOptions.load();
        if (replay != null) {
            spec.commandLine().getOut().print(replay(study, replay));
            return 0;
        }
        Plan plan = new Plan(study);
        ErrorMessages.print("note", plan.notices(), spec.commandLine().getErr());
        Path path = out != null
                ? out
                : StudyOptions.defaultFolder(study)
                        .resolve(shard.count() == 1 ? "" : "shard-" + shard.index() + "-of-" + shard.count());
        try (ResultFolder folder = ResultFolder.open(path, Manifest.of(plan, shard), folderOptions.force);
                StopSignal stop = new StopSignal()) {
            return run(plan, shard, engine, folder, path, stop);
        }
    }

    private int run(Plan plan, Shard shard, Engine engine, ResultFolder folder, Path path, StopSignal stop) {
        PrintWriter err = spec.commandLine().getErr();
        boolean logged = saveReplicates || folder.hasReplicates();
        Runner runner = new Runner(plan, folder.store(), shard, logged);
        ErrorMessages.print("warning", folder.warnings(), err);
        if (runner.alreadyDone() > 0) {
            err.println("Resuming: " + Phrases.count(runner.alreadyDone(), "replicate") + " done, "
                    + String.format(Locale.ROOT, "%,d", runner.work()) + " to compute.");
        }
        if (runner.work() > 0) {
            folder.begin(runner.alreadyDone());
            try (Progress progress = new Progress(runner.work(), err)) {
                runner.run(engine, progress::advance, stop::isRaised);
            }
        }
        StudyResult result = folder.finish(logged);
        if (stop.isRaised()) {
            err.println("Stopped with " + result.replicatesDone() + " of " + result.replicatesPlanned()
                    + " replicates done. Partial results are in " + path + "; the same command resumes.");
            return 1;
        }
        if (shard.count() > 1) {
            ErrorMessages.print("warning", StudyText.failures(result), err);
            spec.commandLine()
                    .getOut()
                    .println("Shard " + shard + " is done in " + path + ": " + result.replicatesDone()
                            + " of the study's " + result.replicatesPlanned()
                            + " replicates. Join all shards with 'kinne merge'.");
            return 0;
        }
        stop.close();
        return folderOptions.conclude(result, path, spec.commandLine());
    }

    private Engine engine() {
        return engineName == EngineName.LOCAL
                ? threadOptions.engine()
                : ServiceLoader.load(Engine.class, Engine.class.getClassLoader())
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                Location.of("--engine spark"),
                                "This jar has no Spark engine. Build one with 'mvn -Pspark -Dquick -DskipTests package', then use"
                                        + " 'spark-submit target/spark/kinne.jar run STUDY --engine spark'."));
    }

    private static String replay(Study study, String which) {
        Matcher parts = REPLAY.matcher(which);
        int cell = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (cell < 1 || cell > study.cells().size() || Long.parseLong(parts.group(2)) < 1) {
            throw new BadInputException(
                    Location.of("--replay"),
                    "'" + which + "' is not CELL:REPLICATE, with a cell from 1 to "
                            + study.cells().size() + " and a replicate from 1.");
        }
        CellPlan plan = new CellPlan(study, study.cells().get(cell - 1));
        return Terminal.paragraph(
                        "", "Replicate " + parts.group(2) + " of " + plan.cell().label())
                + StudyText.replay(study, Replay.of(plan, Long.parseLong(parts.group(2)) - 1));
    }
}
