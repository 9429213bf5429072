package org.kinne.report.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kinne.study.Catalog;

class ReferencePageTest {
    @Test
    void thePageInTheDocsIsCurrent() throws IOException {
        Path page = Path.of("docs", "reference.md");
        String generated = ReferencePage.of(Catalog.discover());
        if (Boolean.getBoolean("kinne.rewrite")) {
            Files.writeString(page, generated);
        }

        assertThat(Files.readString(page))
                .as("renew the page with -Dkinne.rewrite=true")
                .isEqualToNormalizingNewlines(generated);
    }
}
