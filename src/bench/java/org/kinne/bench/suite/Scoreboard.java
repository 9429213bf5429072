package org.kinne.bench.suite;

import java.util.ArrayList;
import java.util.List;
import org.kinne.core.Numbers;

/** The table of targets, measured figures and verdicts, in Markdown. Each row is also shown as it is measured. */
final class Scoreboard {
    private final List<String> rows = new ArrayList<>();
    private final boolean smoke;
    private boolean broken;

    Scoreboard(boolean smoke) {
        this.smoke = smoke;
    }

    /** Records a figure that has no target of its own. */
    void figure(String what, double value, String unit) {
        add(what, "", amount(value, unit), "");
    }

    void atMost(String what, double limit, double value, String unit) {
        judge(what, "at most " + amount(limit, unit), value, unit, value <= limit);
    }

    void atLeast(String what, double limit, double value, String unit) {
        judge(what, "at least " + amount(limit, unit), value, unit, value >= limit);
    }

    /** Records whether two programs computed the same thing; if not, their timings compare nothing. */
    void agreement(String what, double limit, double difference, String unit) {
        broken |= !(difference <= limit);
        add(what, "within " + amount(limit, unit), amount(difference, unit), difference <= limit ? "agree" : "DIFFER");
    }

    void skipped(String what, String reason) {
        add(what, "", "", "skipped: " + reason);
    }

    void failed(String what, Exception cause) {
        broken = true;
        System.err.println(cause.getMessage());
        add(what, "", "", "FAILED");
    }

    boolean isBroken() {
        return broken;
    }

    String table() {
        return "| what | target | measured | verdict |\n|---|---|---|---|\n" + String.join("\n", rows);
    }

    private void judge(String what, String target, double value, String unit, boolean met) {
        if (Double.isNaN(value)) {
            add(what, target, "", "skipped: not measurable here");
        } else {
            add(what, target, amount(value, unit), smoke ? "not judged" : met ? "met" : "MISSED");
        }
    }

    private void add(String... cells) {
        String row = "| " + String.join(" | ", cells) + " |";
        rows.add(row);
        System.err.println(row);
    }

    private static String amount(double value, String unit) {
        return (Numbers.brief(value, 3) + " " + unit).strip();
    }
}
