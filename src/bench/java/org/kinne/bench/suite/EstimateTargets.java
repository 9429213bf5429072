package org.kinne.bench.suite;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.kinne.numerics.RandomStreams;

/** Whole runs of {@code kinne estimate}, with its default estimators, on files that are written for the purpose. */
final class EstimateTargets {
    private static final int OFFSPRING_PER_MOTHER = 5;

    /** How one offspring and its parents are written. */
    private interface Layout {
        String line(int offspring, int mother, int father);
    }

    private EstimateTargets() {}

    static void start(Workbench bench, Scoreboard board) throws IOException, InterruptedException {
        Path file = bench.folder().resolve("run.BestConfig");
        write(
                file,
                "   OffspringID      FatherID      MotherID  ClusterIndex",
                1000,
                (offspring, mother, father) ->
                        String.format(Locale.ROOT, "%14s%14s%14s%14d", "L" + offspring, "*" + father, "#" + mother, 1));
        double seconds = bench.time(5, "./kinne", "estimate", file.toString()).seconds();
        board.atMost("A COLONY file of 1,000 offspring, from a cold start", 1, seconds, "s");
    }

    static void pedigree(Workbench bench, Scoreboard board) throws IOException, InterruptedException {
        for (int millions : new int[] {1, 10}) {
            Path file = bench.folder().resolve("pedigree.csv");
            write(
                    file,
                    "id,mother,father",
                    bench.scaled(millions * 1_000_000),
                    (offspring, mother, father) -> "o" + offspring + ",m" + mother + ",f" + father);
            Timing timing = bench.time(millions == 1 ? 3 : 1, "./kinne", "estimate", file.toString(), "--format=json");
            Files.delete(file);
            String what = "A pedigree of " + millions + " million offspring: ";
            board.atMost(what + "time", 5.0 * millions, timing.seconds(), "s");
            board.atMost(what + "peak memory", 1000.0 * millions, timing.megabytes(), "MB");
        }
    }

    /** Writes a cohort whose parents are drawn uniformly. */
    private static void write(Path file, String header, int offspring, Layout layout) throws IOException {
        UniformRandomProvider random = new RandomStreams(1, "pedigree").stream(offspring);
        int parents = offspring / OFFSPRING_PER_MOTHER;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int i = 1; i <= offspring; i++) {
                out.write(layout.line(i, 1 + random.nextInt(parents), 1 + random.nextInt(parents)) + "\n");
            }
        }
    }
}
