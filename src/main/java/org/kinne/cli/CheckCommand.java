package org.kinne.cli;

import org.kinne.report.results.StudyText;
import org.kinne.study.run.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Validate a study without running it.",
            "",
            "One sample of each cell is drawn, and nothing is written."
        },
        footer = "  kinne check configs/multi-sibling.yaml")
final class CheckCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    StudyOptions studyOptions;

    @Override
    public void run() {
        Plan plan = new Plan(studyOptions.load());
        ErrorMessages.print("note", plan.notices(), spec.commandLine().getErr());
        spec.commandLine().getOut().println(StudyText.plan(plan.outline()) + "The study is valid.");
    }
}
