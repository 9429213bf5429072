package org.kinne.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kinne.config.StudyKeys;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.Names;
import org.kinne.core.Node;
import org.kinne.core.Option;
import org.kinne.core.Quantities;
import org.kinne.estimate.EstimatorProvider;
import org.kinne.estimate.Method;
import org.kinne.report.html.DesignReport;
import org.kinne.report.results.DesignData;
import org.kinne.report.results.DesignText;
import org.kinne.report.results.Terminal;
import org.kinne.simulate.TruthKind;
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
        description = "Find the smallest sample that reaches a wanted CV or interval width, by simulation.",
        footer = {
            "",
            "Each scenario of the study is run at many sample sizes, with each estimator.",
            "",
            "Example: kinne design configs/multi-sibling.yaml --scenario equal --estimator akita --cv 0.2"
        })
final class DesignCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    StudyOptions studyOptions;

    @Mixin
    GoalOptions goalOptions;

    @CommandLine.Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "A scenario, or one of its cells as the output names it; may be repeated (default: all).")
    List<String> scenarios = new ArrayList<>();

    @CommandLine.Option(
            names = "--estimator",
            paramLabel = "NAME",
            split = ",",
            description = "Estimators of the study, or built-in ones (default: all of the study's).")
    List<String> estimators = new ArrayList<>();

    @CommandLine.Option(
            names = "--quantity",
            paramLabel = "NAME",
            description = "The quantity to judge, such as Ne/N (default: Ne, or the estimator's first).")
    @Nullable
    String quantity;

    @CommandLine.Option(
            names = "--truth",
            paramLabel = "KIND",
            description = "expected, realised or fixation (default: the study's first).")
    @Nullable
    String truth;

    @CommandLine.Option(
            names = "--vary",
            paramLabel = "KEY",
            split = ",",
            description = "The keys of the sample that grow, in the scenario's proportions"
                    + " (default: offspring and any sampled adults).")
    List<String> growing = new ArrayList<>();

    @CommandLine.Option(
            names = "--max",
            paramLabel = "N",
            description = "The most that any of them may reach (default: 100000).")
    String limit = "100000";

    @Mixin
    ThreadOptions threadOptions;

    @Mixin
    OutputOptions output;

    @Override
    public void run() {
        Goal goal = goalOptions.goal();
        long most = Option.whole("--max", "", 2, 1_000_000_000).parse(Node.of(limit, Location.NONE));
        Engine engine = threadOptions.engine();
        Study study = studyOptions.load();
        Designer designer = new Designer(
                study.with(cells(study), methods(study)), goal, quantity, truth(study), growing, most, engine);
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
        PrintWriter out = spec.commandLine().getOut();
        out.print(
                switch (output.format) {
                    case TABLE -> text.forTerminal();
                    case JSON -> new DesignData(designer, designs).json();
                    case CSV -> new DesignData(designer, designs).csv();
                });
        out.flush();
        if (output.format != OutputOptions.Format.TABLE) {
            ErrorMessages.print(
                    "warning",
                    designs.stream()
                            .filter(design -> design.smallest() == null)
                            .map(text::sentence)
                            .toList(),
                    log.err);
        }
        output.writeReport(file -> DesignReport.write(text, file), log.err);
    }

    private List<Cell> cells(Study study) {
        for (String name : scenarios) {
            if (study.cells().stream().noneMatch(cell -> isNamed(cell, name))) {
                List<String> known =
                        study.cells().stream().map(Cell::scenario).distinct().toList();
                throw new BadInputException(
                        Location.of("--scenario"),
                        "The study has no scenario '" + name + "'. " + Names.suggest(name, known));
            }
        }
        return study.cells().stream()
                .filter(cell -> scenarios.isEmpty() || scenarios.stream().anyMatch(name -> isNamed(cell, name)))
                .toList();
    }

    private boolean isNamed(Cell cell, String name) {
        return cell.scenario().equals(name)
                || cell.label().equals(name)
                || (name.startsWith(cell.scenario() + " (")
                        && Designer.label(cell, growing).equals(name));
    }

    private List<Method> methods(Study study) {
        if (estimators.isEmpty()) {
            return study.methods();
        }
        return estimators.stream()
                .distinct()
                .map(name -> study.methods().stream()
                        .filter(method -> method.label().equals(name))
                        .findFirst()
                        .orElseGet(() -> builtIn(name, study)))
                .toList();
    }

    private static Method builtIn(String name, Study study) {
        try {
            return Method.parse(name, EstimatorProvider.discover(), Location.of("--estimator"));
        } catch (BadInputException e) {
            String labels = study.methods().stream().map(Method::label).collect(Collectors.joining(", "));
            throw new BadInputException(e.location(), e.problem() + " The study has: " + labels + ".", e);
        }
    }

    private TruthKind truth(Study study) {
        if (truth != null) {
            return StudyKeys.TRUTH.parse(Node.of(truth, Location.of("--truth")));
        }
        return Quantities.NE_REALISED.equals(quantity)
                ? TruthKind.REALISED
                : study.truths().get(0);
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
                        + DesignText.sample(trial) + ": " + DesignText.status(trial)));
            }
        }

        @Override
        public void skipped(String notice) {
            notices.add(notice);
        }
    }
}
