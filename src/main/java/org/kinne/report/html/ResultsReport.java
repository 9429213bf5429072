package org.kinne.report.html;

import org.apache.commons.text.StringEscapeUtils;
import org.kinne.report.results.Groups;
import org.kinne.report.results.ResultText;

/** The page that {@code --report} writes for estimates. */
public final class ResultsReport {
    private ResultsReport() {}

    public static void write(Groups groups, ReportFile file) {
        file.write(ReportFile.OPENING + "<meta charset=\"utf-8\"><title>kinne</title><pre>"
                + StringEscapeUtils.escapeHtml4(ResultText.of(groups)) + "</pre>\n");
    }
}
