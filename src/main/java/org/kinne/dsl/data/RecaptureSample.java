package org.kinne.dsl.data;

import java.util.List;
import org.kinne.core.BadInputException;
import org.kinne.core.Quantities;
import org.kinne.demography.Recaptures;

/** A tagging experiment. */
public final class RecaptureSample extends SampleView {
    private final Recaptures recaptures;

    RecaptureSample(Recaptures recaptures) {
        super(recaptures);
        this.recaptures = recaptures;
    }

    public long getMarked() {
        return only().marked();
    }

    public long getCaught() {
        return only().caught();
    }

    /** Returns the recaptures of all occasions. */
    public long getRecaptured() {
        return recaptures.recaptured();
    }

    /** Returns each catch as a two-sample experiment. */
    public List<RecaptureSample> getOccasions() {
        return recaptures.occasions().stream()
                .map(occasion -> new RecaptureSample(new Recaptures(List.of(occasion))))
                .toList();
    }

    @Override
    String usualQuantity() {
        return Quantities.N;
    }

    private Recaptures.Occasion only() {
        if (!recaptures.isTwoSample()) {
            throw new BadInputException(
                    "There are several catches, each with its own numbers. Go through sample.occasions.");
        }
        return recaptures.occasions().get(0);
    }
}
