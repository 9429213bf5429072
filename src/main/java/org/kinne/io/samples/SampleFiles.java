package org.kinne.io.samples;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kinne.core.AtomicFiles;
import org.kinne.core.BadInputException;
import org.kinne.core.Names;
import org.kinne.core.Sample;
import org.kinne.demography.Observations;
import org.kinne.demography.Recaptures;
import org.kinne.demography.closekin.KinSurvey;
import org.kinne.io.CsvOutput;
import org.kinne.io.ckmr.SurveyFiles;
import org.kinne.kinship.Cohort;
import org.kinne.simulate.Draw;

/** Writes one sample of any kind. Its main file is {@code STEM.csv}, and any others go in the folder {@code STEM}. */
final class SampleFiles {
    /** The names of the files in the folder of one sample. */
    static final Pattern COMPANION = Pattern.compile("(adults|samples|pairs)\\.csv|model\\.yaml");

    private final Path stem;

    SampleFiles(Path stem) {
        this.stem = stem;
    }

    /** Returns the arguments of the kinne command that reads what was written. */
    List<String> write(Draw draw) {
        Sample sample = draw.sample();
        if (sample instanceof Cohort cohort) {
            return new CohortFiles(this, cohort).write(draw);
        }
        if (sample instanceof Recaptures recaptures) {
            return List.of("recapture", main(List.of("marked", "caught", "recaptured"), occasions(recaptures)));
        }
        if (sample instanceof Observations observations) {
            return List.of(
                    "fit",
                    Names.of(observations.distribution()),
                    main(List.of("value"), observations.ascending().mapToObj(List::of)));
        }
        if (sample instanceof KinSurvey survey) {
            return List.of("ckmr", SurveyFiles.write(survey, stem).toString());
        }
        throw new BadInputException(
                "This population's samples (" + sample.getClass().getSimpleName()
                        + ") have no file format. Leave its scenario out, or use 'kinne run'.");
    }

    private static Stream<List<?>> occasions(Recaptures recaptures) {
        return recaptures.occasions().stream().map(each -> List.of(each.marked(), each.caught(), each.recaptured()));
    }

    /** Writes the main table, and returns its path. */
    String main(List<String> header, Stream<List<?>> rows) {
        return table(stem.resolveSibling(stem.getFileName() + ".csv"), header, rows);
    }

    String companion(String name, List<String> header, Stream<List<?>> rows) {
        return table(stem.resolve(name), header, rows);
    }

    private static String table(Path file, List<String> header, Stream<List<?>> rows) {
        writeCsv(file, header, csv -> rows.forEachOrdered(csv::row));
        return file.toString();
    }

    static void writeCsv(Path file, List<String> header, Consumer<CsvOutput> rows) {
        AtomicFiles.write(file, out -> {
            try (CsvOutput csv = new CsvOutput(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                csv.row(header);
                rows.accept(csv);
            }
        });
    }
}
