package org.kinne.config.ckmr;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kinne.core.BadInputException;
import org.kinne.core.Names;
import org.kinne.core.Node;
import org.kinne.core.Options;
import org.kinne.core.Range;
import org.kinne.demography.LifeTable;
import org.kinne.demography.Sex;
import org.kinne.demography.VarianceLaw;
import org.kinne.estimate.ckmr.Rate;
import org.kinne.estimate.ckmr.SexRates;
import org.kinne.estimate.ckmr.Vitals;

/**
 * Reads what a model assumes of the population. A rate at the top is shared by the sexes, and one under {@code females}
 * or {@code males} is their own. A rate that is not given is free: survival shared, the others for each sex.
 */
final class VitalsReader {
    private final Node.Mapping top;
    private final Options settings;
    private final Sources sources;
    private final int firstAge;
    private final int lastAge;

    VitalsReader(Node.Mapping top, Options settings, Sources sources) {
        this.top = top;
        this.settings = settings;
        this.sources = sources;
        this.firstAge = settings.get(ModelKeys.FIRST_AGE).intValue();
        this.lastAge = firstAge + settings.get(ModelKeys.AGES).intValue() - 1;
    }

    Vitals read() {
        boolean hasBlocks =
                top.find(ModelKeys.FEMALES).or(() -> top.find(ModelKeys.MALES)).isPresent();
        boolean bySex = settings.find(ModelKeys.SEXES)
                .map(ModelKeys.Sexes.SEPARATE::equals)
                .orElse(hasBlocks);
        if (hasBlocks && !bySex) {
            throw settings.reject(
                    ModelKeys.SEXES,
                    "Pooled sexes cannot have rates under 'females' or 'males'. Remove one or the other.");
        }
        Rate growth = single(LifeTable.GROWTH, Range.closed(0.5, 2), Rate.free(LifeTable.GROWTH));
        return new Vitals(
                firstAge,
                rates(bySex ? Sex.FEMALE : Sex.UNKNOWN),
                bySex ? rates(Sex.MALE) : null,
                single(ModelKeys.ABUNDANCE, Range.POSITIVE, Rate.free(Vitals.ABUNDANCE)),
                single(ModelKeys.MORTALITY_SCALE, Range.POSITIVE, Rate.fixed(Vitals.MORTALITY_SCALE, 1)),
                single(ModelKeys.FECUNDITY_SCALE, Range.POSITIVE, Rate.fixed(Vitals.FECUNDITY_SCALE, 1)),
                growth,
                settings.find(ModelKeys.START)
                        .map(ModelKeys.Start.STABLE::equals)
                        .orElse(!growth.isFree()));
    }

    /** Returns the rate of a top-level key, under the name of {@code otherwise}. */
    Rate single(String key, Range range, Rate otherwise) {
        return top.find(key)
                .map(node -> new RateForms(key, range).single(node, otherwise.name()))
                .orElse(otherwise);
    }

    private SexRates rates(Sex sex) {
        String key = sex == Sex.MALE ? ModelKeys.MALES : ModelKeys.FEMALES;
        Node.Mapping own = top.find(key)
                .map(node -> node.asMapping("'" + key + "'"))
                .orElse(new Node.Mapping(List.of(), top.location()));
        (sex == Sex.MALE ? own.without(ModelKeys.MATING_LEAD.name()) : own)
                .allowOnly(ModelKeys.ofSex(), "'" + key + "'");
        boolean ownVariance = own.find(ModelKeys.VARIANCE.name()).isPresent()
                || !spreadsIn(own).isEmpty();
        Node.Mapping variance = ownVariance ? own : top;
        VarianceLaw law = law(variance);
        String name = sex.qualify(law.parameter());
        Rate spread = variance.find(ModelKeys.spreadKey(law))
                .map(node -> new RateForms(
                                ModelKeys.spreadKey(law),
                                law == VarianceLaw.NEGATIVE_BINOMIAL ? Range.POSITIVE_OR_INFINITE : Range.POSITIVE)
                        .single(node, ownVariance ? name : law.parameter()))
                .orElse(law == VarianceLaw.SINGLE_BIRTH ? Rate.fixed(name, 1) : Rate.free(name));
        return new SexRates(
                byAge(new RateForms(LifeTable.SURVIVAL, RateForms.CHANCE), own, sex, Sex.UNKNOWN, lastAge - 1),
                fecundity(own, sex),
                law,
                spread,
                own.find(ModelKeys.MATING_LEAD.name())
                        .map(ModelKeys.MATING_LEAD::parse)
                        .orElse(0L)
                        .intValue());
    }

    private static List<VarianceLaw> spreadsIn(Node.Mapping keys) {
        return ModelKeys.LAWS_WITH_SPREAD.stream()
                .filter(law -> keys.find(ModelKeys.spreadKey(law)).isPresent())
                .toList();
    }

    private static VarianceLaw law(Node.Mapping keys) {
        List<VarianceLaw> spreads = spreadsIn(keys);
        VarianceLaw law = keys.find(ModelKeys.VARIANCE.name())
                .map(ModelKeys.VARIANCE::parse)
                .orElse(spreads.isEmpty() ? VarianceLaw.NEGATIVE_BINOMIAL : spreads.get(0));
        spreads.stream().filter(other -> other != law).findFirst().ifPresent(other -> {
            throw new BadInputException(
                    keys.require(ModelKeys.spreadKey(other), "the model").location(),
                    "'" + ModelKeys.spreadKey(other) + "' belongs to the " + Names.of(other)
                            + " variance, but the variance here is " + Names.of(law) + ". Keep one of them.");
        });
        return law;
    }

    private List<Rate> fecundity(Node.Mapping own, Sex sex) {
        List<Rate> given = byAge(new RateForms(LifeTable.FECUNDITY, Range.NON_NEGATIVE), own, sex, sex, lastAge);
        Node written = find(LifeTable.FECUNDITY, own).orElse(top);
        if (firstAge == 0 && given.get(0).value() > 0 && written instanceof Node.Sequence) {
            throw new BadInputException(written.location(), "Animals of age 0 cannot breed. Start 'fecundity' with 0.");
        }
        long maturity = find(ModelKeys.MATURITY.name(), own)
                .map(ModelKeys.MATURITY::parse)
                .orElse(1L);
        List<Rate> rates = IntStream.range(0, given.size())
                .mapToObj(i -> firstAge + i < maturity ? Rate.fixed("immature", 0) : given.get(i))
                .toList();
        if (rates.stream().allMatch(rate -> rate.value() == 0)) {
            throw new BadInputException(
                    find(ModelKeys.MATURITY.name(), own).orElse(written).location(),
                    "No age from " + firstAge + " to " + lastAge
                            + " breeds. Check 'ages', 'maturity' and 'fecundity'.");
        }
        return rates;
    }

    private Optional<Node> find(String key, Node.Mapping own) {
        return own.find(key).or(() -> top.find(key));
    }

    /** Reads a rate by age; {@code ownerIfAbsent} is the sex whose name it has when nothing is said of it. */
    private List<Rate> byAge(RateForms forms, Node.Mapping own, Sex sex, Sex ownerIfAbsent, int to) {
        return own.find(forms.key())
                .map(node -> forms.byAge(node, sex, firstAge, to, sources))
                .or(() -> top.find(forms.key()).map(node -> forms.byAge(node, Sex.UNKNOWN, firstAge, to, sources)))
                .orElseGet(() ->
                        forms.byAge(new Node.Scalar("free", top.location()), ownerIfAbsent, firstAge, to, sources));
    }
}
