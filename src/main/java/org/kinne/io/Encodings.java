package org.kinne.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.Constants;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells a file's encoding from its first bytes. */
final class Encodings {
    /** Western text has accented letters one or two at a time; other scripts have whole words of high bytes. */
    private static final int FOREIGN_RUN = 4;

    private Encodings() {}

    /**
     * An encoding to read with.
     *
     * @param westernFallback whether bytes that it cannot decode are taken as Windows-1252
     */
    record Choice(Charset charset, boolean westernFallback) {}

    static Choice choose(byte[] start, @Nullable Charset given) {
        Charset certain = marked(start).orElse(given);
        if (certain != null) {
            return new Choice(certain, false);
        }
        Optional<Charset> wide = unmarkedUtf16(start);
        if (wide.isPresent()) {
            return new Choice(wide.get(), false);
        }
        boolean foreign = !isUtf8(start) && hasForeignWords(start);
        return new Choice(foreign ? detect(start) : StandardCharsets.UTF_8, true);
    }

    private static Optional<Charset> marked(byte[] start) {
        if (InputFile.startsWith(start, 0xff, 0xfe, 0, 0) || InputFile.startsWith(start, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (InputFile.startsWith(start, 0xff, 0xfe) || InputFile.startsWith(start, 0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return InputFile.startsWith(start, 0xef, 0xbb, 0xbf) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** Digits, separators and line ends have a zero byte in UTF-16, always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= start.length / 8 || Math.min(zeros[0], zeros[1]) > most / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean isUtf8(byte[] start) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
    }

    private static boolean hasForeignWords(byte[] start) {
        int run = 0;
        for (int i = 0; i < start.length && run < FOREIGN_RUN; i++) {
            run = start[i] < 0 ? run + 1 : 0;
        }
        return run >= FOREIGN_RUN;
    }

    private static Charset detect(byte[] start) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(start);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        // The two share their small letters, so short texts are confused, and only Windows' is still in use.
        if (Constants.CHARSET_MACCYRILLIC.equals(name)) {
            return Charset.forName("windows-1251");
        }
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    }
}
