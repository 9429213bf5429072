package org.kinne.io;

import java.util.regex.Pattern;

/** Writes the commands that messages and tables offer for pasting into a shell. */
public final class ShellWords {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./=,:+-]+");

    private ShellWords() {}

    /** Returns {@code word}, in quotation marks if a POSIX shell would split or expand it. */
    public static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'";
    }
}
