package org.kinne.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's data with known answers, read in place from the folder that {@code -Dkinne.data} names. */
public final class PublicData {
    private PublicData() {}

    /** Returns a path in that folder, or skips the test where there is none. */
    public static Path file(String relative) {
        String folder = System.getProperty("kinne.data", "");
        assumeTrue(
                !folder.isEmpty() && Files.isDirectory(Path.of(folder)),
                "set -Dkinne.data to the folder of public data");
        return Path.of(folder, relative);
    }
}
