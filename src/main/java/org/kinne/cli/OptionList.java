package org.kinne.cli;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** The options in a command's help: its own first, and then under headings those that few users need. */
final class OptionList implements CommandLine.IHelpSectionRenderer {
    private static final List<Section> SECTIONS = List.of(
            new Section(KinOptions.class, "What a kinship file holds:"),
            new Section(KinFormatOptions.class, "For particular kinds of kinship file:"),
            new Section(TableOptions.class, "How a table was saved (needed only where a file is ambiguous):"));

    private record Section(Class<?> owner, String heading) {
        boolean holds(OptionSpec option) {
            return option.userObject() instanceof Member member && member.getDeclaringClass() == owner;
        }
    }

    @Override
    public String render(Help help) {
        List<OptionSpec> others = new ArrayList<>(help.commandSpec().options());
        StringBuilder sections = new StringBuilder();
        for (Section section : SECTIONS) {
            List<OptionSpec> options = others.stream().filter(section::holds).toList();
            others.removeIf(section::holds);
            if (!options.isEmpty()) {
                sections.append(help.createHeading("%n%s%n", section.heading()))
                        .append(help.optionListExcludingGroups(options));
            }
        }
        return help.optionListExcludingGroups(others) + sections;
    }
}
