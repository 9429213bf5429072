package org.kinne.io.kin;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The spellings of a missing parent. */
final class MissingCodes {
    private static final String USUAL = "|na|n/a|#n/a|n.a.|<na>|nan|null|uk|unk|unknown|none|missing|unassigned"
            + "|not assigned|0|0.0|?|-|--|---|.|*|#|#value!|#ref!|#name?|#div/0!|#num!|#null!|#nv";

    private final Set<String> codes;
    private final Set<String> realIds;

    MissingCodes(KinSettings.Parents settings) {
        codes = Stream.concat(Pattern.compile("\\|").splitAsStream(USUAL), settings.missingCodes().stream())
                .map(code -> code.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        realIds = Set.copyOf(settings.realIds());
    }

    boolean contains(String id) {
        return codes.contains(id.toLowerCase(Locale.ROOT)) && !realIds.contains(id);
    }
}
