package org.kinne.io.kin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kinne.numerics.RandomStreams;
import org.kinne.testing.Cli;
import org.kinne.testing.Scratch;

/** Damaged files of every format end in a result or in exit 2. {@code -Dkinne.fuzz=N} runs more cases for each. */
class KinshipFuzzTest {
    private static final int CASES = Integer.getInteger("kinne.fuzz", 25);
    private static final List<String> SCRAPS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\0",
            "#1",
            "*1",
            "NA",
            "0",
            "1",
            "-1",
            "1e999",
            "sep=;\n",
            "\uFEFF",
            "é",
            ",,,,",
            "Total",
            "id",
            "mother",
            "Config#",
            "9999999999999999999999",
            "=",
            "(kg)",
            "```");
    private static final List<String> OPTIONS = List.of(
            "--missing-parent=unique",
            "--ploidy=haplodiploid",
            "--row-names",
            "--no-row-names",
            "--by=1",
            "--close-links",
            "--parents=pooled",
            "--delimiter=blanks",
            "--input-format=matrix",
            "--input-format=plink",
            "--input-format=cervus",
            "--input-format=colony-archive",
            "--input-format=franz-pedigree");

    private final Scratch files;
    private final UniformRandomProvider random = new RandomStreams(1, "fuzz").stream(0);
    private final Set<Integer> exits = new TreeSet<>();

    KinshipFuzzTest(@TempDir Path folder) {
        files = new Scratch(folder);
    }

    @Test
    void damagedKinshipFiles() {
        SampleFiles sample = new SampleFiles(SampleFiles.draw(random).children().subList(0, 6));
        Stream.of(sample.twoSexForms(), sample.oneSexForms(), sample.otherForms())
                .flatMap(forms -> forms.values().stream())
                .forEach(form -> {
                    for (int i = 0; i < CASES; i++) {
                        String text = damage(form.text());
                        String option = random.nextInt(3) == 0 ? pick(OPTIONS) : "--seed=1";
                        run(text, form.arguments(files.text("fuzz", text), option));
                    }
                });
        assertThat(exits).containsExactly(0, 2);
    }

    @Test
    void damagedAdultsAndCounts() {
        Path pedigree = files.lines("p.csv", "id,mother,father", "a,m1,f1", "b,m1,f2", "c,m2,f2");
        for (int i = 0; i < CASES; i++) {
            String adults = damage("id,sex\nm1,F\nm7,F\nf2,M\n");
            run(adults, pedigree, "--adults", files.text("adults", adults));
            String counts = damage("offspring=100,sib-pairs=12,mothers=80,mother-offspring-pairs=9");
            run(counts, "--counts=" + counts);
            String sizes = damage("5,3,2,1,1");
            run(sizes, "--family-sizes=" + sizes);
        }
        assertThat(exits).containsExactly(0, 2);
    }

    @Test
    void damagedBytesOfPackedAndWideFiles() {
        String text = "id,mother\na,m1\nb,m1\nc,m2\n";
        List<List<String>> rows =
                text.lines().map(line -> List.of(line.split(",", -1))).toList();
        for (byte[] whole : List.of(
                Scratch.workbook(Map.of("a", rows)),
                Scratch.gzip(text.getBytes(StandardCharsets.UTF_8)),
                text.getBytes(StandardCharsets.UTF_16))) {
            for (int i = 0; i < CASES; i++) {
                byte[] bytes = Arrays.copyOf(whole, whole.length - (i % 5 == 0 ? random.nextInt(whole.length) : 0));
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                run(HexFormat.of().formatHex(bytes), files.bytes("fuzz", bytes));
            }
        }
        assertThat(exits).containsExactly(0, 2);
    }

    private void run(String input, Object... args) {
        Cli result = Cli.run("estimate", "--estimator=pairs", "--format=csv", args);
        assertThat(result.exit())
                .as("%s on %s:%n%s", result.err(), List.of(args), input)
                .isIn(0, 2);
        exits.add(result.exit());
    }

    private String damage(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
            int start = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), start + random.nextInt(1 + random.nextInt(30)));
            switch (random.nextInt(6)) {
                case 0 -> damaged.setLength(start);
                case 1 -> damaged.delete(start, end);
                case 2 -> damaged.insert(start, damaged.substring(start, end));
                case 3 -> damaged.replace(start, end, pick(SCRAPS));
                default -> damaged.insert(start, pick(SCRAPS));
            }
        }
        return damaged.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
