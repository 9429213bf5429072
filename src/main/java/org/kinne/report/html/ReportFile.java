package org.kinne.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kinne.core.AtomicFiles;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;

/** A path that a page may be written to: it is free, or holds an earlier page and so no data. */
public final class ReportFile {
    /** How every page starts. */
    static final String OPENING = "<!DOCTYPE html>\n<!-- kinne report -->\n";

    private final Path path;

    /** Takes the path, or refuses it before any work is done. */
    public ReportFile(Path path) {
        this.path = path;
        requireReplaceable();
    }

    public Path path() {
        return path;
    }

    void write(String page) {
        requireReplaceable();
        AtomicFiles.writeText(path, page);
    }

    private void requireReplaceable() {
        if (Files.isDirectory(path)) {
            throw refusal("This is a folder. Give --report a file's name, such as report.html.");
        }
        if (Files.exists(path) && !(Files.isRegularFile(path) && isEmptyOrReport())) {
            throw refusal("This file exists and is not a kinne report, so it was left as it is."
                    + " Give --report another name, such as report.html.");
        }
    }

    private boolean isEmptyOrReport() {
        try (InputStream in = Files.newInputStream(path)) {
            String start = new String(in.readNBytes(2 * OPENING.length()), StandardCharsets.UTF_8);
            return start.isEmpty() || start.replace("\r", "").startsWith(OPENING);
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(path, e);
        }
    }

    private BadInputException refusal(String problem) {
        return new BadInputException(Location.of(path.toString()), problem);
    }
}
