package org.kinne.dsl.data;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Names;
import org.kinne.core.Numbers;
import org.kinne.estimate.Estimate;
import org.kinne.estimate.Findings;

/** What an estimator found, as a script sees it: the main quantity's numbers, and the other quantities by name. */
public final class Result {
    private final Findings findings;

    public Result(Findings findings) {
        this.findings = findings;
    }

    Findings findings() {
        return findings;
    }

    Estimate main() {
        return findings.estimates().get(0);
    }

    public String getQuantity() {
        return main().quantity();
    }

    public double getValue() {
        return main().value();
    }

    public double getLower() {
        return main().lower();
    }

    public double getUpper() {
        return main().upper();
    }

    public double getSe() {
        return main().se();
    }

    public @Nullable String getNote() {
        return main().note();
    }

    /** {@code result['Ne/N']}. */
    public Result getAt(String quantity) {
        return new Result(Findings.of(findings.find(quantity)
                .orElseThrow(() -> new BadInputException("There is no '" + quantity + "' in this result. "
                        + Names.suggest(
                                quantity,
                                Stream.concat(
                                                Stream.of("value", "lower", "upper", "se", "note", "quantity"),
                                                findings.estimates().stream().map(Estimate::quantity))
                                        .toList())))));
    }

    /** {@code result.Ne_mothers}. */
    public Result propertyMissing(String quantity) {
        return getAt(quantity);
    }

    @Override
    public String toString() {
        return getQuantity() + " " + Numbers.brief(getValue());
    }
}
