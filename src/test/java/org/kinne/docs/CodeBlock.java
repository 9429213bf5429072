package org.kinne.docs;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kinne.io.TextFiles;

/** A fenced block of a Markdown page. */
record CodeBlock(Path page, int line, String language, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\\R(.*?)^ *```");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

    static List<CodeBlock> in(Path page) {
        String text = TextFiles.read(page).text();
        return FENCED.matcher(text)
                .results()
                .map(block -> new CodeBlock(
                        page,
                        (int) text.substring(0, block.start(2)).lines().count(),
                        block.group(1),
                        block.group(2).stripIndent()))
                .toList();
    }

    /** Returns the name that a first line such as {@code // mine.groovy} gives the block, or else one of its own. */
    String fileName() {
        Matcher name =
                Pattern.compile("(?://|#) ([\\w-]+\\.(?:groovy|yaml))\\b").matcher(text);
        return name.lookingAt() ? name.group(1) : "line-" + line + "." + language;
    }

    /** Returns the arguments of each {@code ./kinne} command, up to any comment, pipe or redirection. */
    List<List<String>> commands() {
        return text.replace("\\\n", " ")
                .lines()
                .filter(command -> command.startsWith("./kinne "))
                .map(command -> WORD.matcher(command)
                        .results()
                        .map(word -> word.group())
                        .skip(1)
                        .takeWhile(word -> !word.matches("[#|&].*|2?>.*"))
                        .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                        .toList())
                .toList();
    }

    @Override
    public String toString() {
        return page + ", line " + line;
    }
}
