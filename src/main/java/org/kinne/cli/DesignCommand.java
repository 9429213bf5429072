package org.kinne.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Node;
import org.kinne.core.Option;
import org.kinne.estimate.Method;
import org.kinne.report.html.DesignReport;
import org.kinne.report.results.DesignData;
import org.kinne.report.results.DesignText;
import org.kinne.report.results.Phrases;
import org.kinne.report.results.Terminal;
import org.kinne.study.Cell;
import org.kinne.study.Study;
import org.kinne.study.design.Design;
import org.kinne.study.design.Designer;
import org.kinne.study.design.Goal;
import org.kinne.study.design.Trial;
import org.kinne.study.run.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Find the smallest sample that reaches a wanted CV or interval width.",
            "",
            "Each scenario of the study is simulated at many sample sizes, with each estimator.",
            "Give either --cv or --width."
        },
        footer = "  kinne design configs/multi-sibling.yaml --scenario equal --estimator akita --cv 0.2")
final class DesignCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    StudyOptions studyOptions;

    @Mixin
    GoalOptions goalOptions;

    @Mixin
    SubjectOptions subject;

    @CommandLine.Option(
            names = "--vary",
            paramLabel = "KEY",
            split = ",",
            description = "The keys of the sample that grow, in the scenario's proportions"
                    + " (default: offspring and any sampled adults).")
    List<String> growing = new ArrayList<>();

    @CommandLine.Option(
            names = "--max-sample",
            paramLabel = "N",
            description = "The most that any of those keys may reach (default: 100000).")
    String limit = "100000";

    @Mixin
    ThreadOptions threadOptions;

    @Mixin
    OutputOptions output;

    @Override
    public void run() {
        Goal goal = goalOptions.goal();
        long most = Option.whole("--max-sample", "", 2, 1_000_000_000).parse(Node.of(limit, Location.NONE));
        Engine engine = threadOptions.engine();
        Study study = studyOptions.load();
        Designer designer = new Designer(
                subject.narrow(study, growing), goal, subject.quantity, subject.truth(study), growing, most, engine);
        Log log = new Log(spec.commandLine().getErr());
        List<Design> designs = designer.run(log);
        if (designs.isEmpty()) {
            throw new BadInputException(
                    Location.of(studyOptions.file.toString()),
                    "There is nothing to design. " + String.join(" ", log.notices)
                            + " Choose another --estimator, --quantity or --truth.");
        }
        ErrorMessages.print("note", log.notices, log.err);
        DesignText text = new DesignText(designer, designs);
        DesignData data = new DesignData(designer, designs);
        output.print(text::forTerminal, data::json, data::csv);
        if (output.format != OutputOptions.Format.TABLE) {
            ErrorMessages.print(
                    "warning",
                    designs.stream()
                            .filter(design -> design.smallest() == null)
                            .map(text::sentence)
                            .toList(),
                    log.err);
        }
        output.writeReport(file -> DesignReport.write(text, file));
    }

    /** Keeps the notices, and shows that a slow search is moving. */
    private static final class Log implements Designer.Listener {
        private static final long QUIET_NANOS = 3_000_000_000L;

        final PrintWriter err;
        final List<String> notices = new ArrayList<>();
        private long lastLine = System.nanoTime();

        Log(PrintWriter err) {
            this.err = err;
        }

        @Override
        public void tried(Cell cell, Method method, Trial trial) {
            if (System.nanoTime() - lastLine > QUIET_NANOS) {
                lastLine = System.nanoTime();
                err.println(Terminal.safe("Trying " + method.label() + " in " + cell.label() + " with "
                        + DesignText.sample(trial) + ": " + Phrases.words(trial.status())));
            }
        }

        @Override
        public void skipped(String notice) {
            notices.add(notice);
        }
    }
}
