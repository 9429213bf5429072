package org.kinne.core;

import java.util.Locale;

/**
 * The decoded text of a study, model or script, with line ends as {@code \n}.
 *
 * @param name the file's name, for messages
 */
public record SourceText(String name, String text) {
    public Location at(long line) {
        return new Location(name, line);
    }

    public boolean isGroovy() {
        return isGroovy(name);
    }

    public static boolean isGroovy(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".groovy");
    }
}
