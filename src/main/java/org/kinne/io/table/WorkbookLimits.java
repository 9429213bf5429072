package org.kinne.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.io.InputFile;
import org.kinne.io.InputLimits;

/** Measures a workbook by unpacking it, since the sizes that a zip file declares may be false. */
final class WorkbookLimits {
    private final Location location;
    private long unpacked;

    private WorkbookLimits(Location location) {
        this.location = location;
    }

    /** Returns the packed bytes of a workbook that is within the limits. */
    static byte[] read(InputFile file) throws IOException {
        WorkbookLimits limits = new WorkbookLimits(Location.of(file.name()));
        byte[] packed = file.bytes().readNBytes((int) InputLimits.WORKBOOK_BYTES + 1);
        limits.check("The workbook", packed.length, InputLimits.WORKBOOK_BYTES);
        try (ZipFile zip = ZipFile.builder().setByteArray(packed).get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new BadInputException(
                        limits.location,
                        "This is a zip archive, and not an xlsx workbook. Unpack it, or save it as .xlsx or .csv.");
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    limits.measure(entry.getName(), part);
                }
            }
        }
        return packed;
    }

    private void measure(String partName, InputStream part) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        int sinceTag = 0;
        boolean xml = partName.endsWith(".xml");
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            size += read;
            unpacked += read;
            check("The unpacked workbook", unpacked, InputLimits.WORKBOOK_UNPACKED_BYTES);
            // Worksheets are streamed, but their shared text is held in memory.
            if (partName.contains("sharedStrings")) {
                check("The workbook's text", size, InputLimits.WORKBOOK_BYTES);
            }
            for (int i = 0; xml && i < read; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
                if (sinceTag > InputLimits.LINE_CHARACTERS) {
                    throw InputLimits.exceeded(location, "A cell", InputLimits.LINE_CHARACTERS, "characters");
                }
            }
        }
    }

    private void check(String what, long bytes, long limit) {
        InputLimits.checkBytes(location, what, bytes, limit);
    }
}
