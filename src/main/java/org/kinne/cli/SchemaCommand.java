package org.kinne.cli;

import org.kinne.config.schema.StudySchema;
import org.kinne.report.results.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Print the JSON Schema with which editors complete and check YAML studies.",
            "",
            "To use it, start a study with: # yaml-language-server: $schema=kinne.schema.json"
        },
        footer = "  kinne schema > kinne.schema.json")
final class SchemaCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    ScriptOptions scriptOptions;

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .println(JsonOutput.toText(StudySchema.of(scriptOptions.catalog()))
                        .strip());
    }
}
