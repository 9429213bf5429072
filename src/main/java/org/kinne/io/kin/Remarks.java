package org.kinne.io.kin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.kinne.io.table.Row;

/** What the user is told about a file or one of its groups, collected while it is read. */
record Remarks(List<String> reading, List<String> warnings) {
    static final String ONLY_SAMPLED_PARENTS =
            "A parentage analysis assigns only sampled candidates, so siblings through"
                    + " unsampled parents are not seen. Unless nearly all adults were sampled, this is not the population's Ne.";

    Remarks() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void note(String sentence) {
        reading.add(sentence);
    }

    void warn(String sentences) {
        warnings.add(sentences);
    }

    Remarks copy() {
        return new Remarks(new ArrayList<>(reading), new ArrayList<>(warnings));
    }

    /** Returns a few of {@code values} in quotation marks, the same ones in whatever order they come. */
    static String examples(Collection<String> values) {
        int shown = 4;
        return values.stream()
                        .sorted()
                        .limit(shown)
                        .map(value -> "'" + Row.shorten(value) + "'")
                        .collect(Collectors.joining(", "))
                + (values.size() > shown ? ", ..." : "");
    }
}
