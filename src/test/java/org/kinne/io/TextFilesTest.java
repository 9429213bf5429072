package org.kinne.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kinne.testing.Cli;
import org.kinne.testing.Scratch;

class TextFilesTest {
    private static final String STUDY = """
            version: 1
            name: Müller
            seed: 1000000
            replicates: 10
            scenarios:
              - name: equal
                population: {model: wright-fisher, size: 10000}
                sample: {offspring: 200}
            estimators: [pairs]
            """;

    private final Scratch files;

    TextFilesTest(@TempDir Path folder) {
        files = new Scratch(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void everyEncodingAndLineEndGivesTheSameText(String encoding) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            Path file = files.text("s.yaml", STUDY.replace("\n", end), Charset.forName(encoding));
            assertThat(TextFiles.read(file).text()).isEqualTo(STUDY);
        }
    }

    @Test
    void charactersAndLineEndsThatStraddleABufferSurvive() {
        String text = "é€\n".repeat(60_000);
        assertThat(TextFiles.read(files.text("s.groovy", text.replace("\n", "\r\n")))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void aStudyFromNotepadWithOtherSpellingsOfNumbersGivesTheSameSummary() throws IOException {
        String typed = "\uFEFF"
                + STUDY.replace("1000000", "1e6").replace("10000", "10_000").replace("\n", "\r\n");
        assertThat(summary("typed", typed)).isEqualTo(summary("clean", STUDY));
    }

    @Test
    void whatCannotBeReadIsRefusedWithTheReason() {
        assertThatThrownBy(() -> TextFiles.read(files.folder().resolve("no.yaml")))
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> TextFiles.read(files.folder())).hasMessageContaining("This is a folder");
        assertThatThrownBy(() -> TextFiles.read(files.text("big.yaml", "# note\n".repeat(800_000))))
                .hasMessageContaining("more than 5 MB");
        assertThatThrownBy(() -> TextFiles.read(files.text("b.yaml", STUDY + "\0")))
                .hasMessageContainingAll("line 10", "binary or damaged");
    }

    @Test
    void aGuessedEncodingIsWarnedOf() {
        String russian = STUDY.replace("Müller", "Эффективная численность популяции лосося в реке");
        Path study = files.text("s.yaml", russian, Charset.forName("windows-1251"));
        Path script = files.text("s.groovy", "// Müller", Charset.forName("windows-1252"));

        Cli checked = Cli.ok("check", study);

        assertThat(checked.out()).contains("численность");
        assertThat(checked.err()).contains("warning: " + study + " is not UTF-8", "windows-1251", "save it as UTF-8");
        assertThat(Cli.ok("list", "--script", script).err()).contains("s.groovy is not UTF-8");
        assertThat(Cli.ok("check", files.text("t.yaml", STUDY + "scripts: [s.groovy]"))
                        .err())
                .contains("s.groovy is not UTF-8");
        assertThat(Cli.ok("check", files.text("u.yaml", russian)).err()).isEmpty();
    }

    private String summary(String name, String study) throws IOException {
        Path out = files.folder().resolve(name);
        Cli.ok("run", files.text(name + ".yaml", study), "--out", out, "--no-report", "--threads", 1);
        return Files.readString(out.resolve("summary.csv"));
    }
}
