package org.kinne.numerics.inference;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** The posterior of one or two parameters, by deterministic quadrature over their free coordinates. */
public final class Posterior {
    private static final double TOLERANCE = 1e-3;
    /** How far from its start a logarithm or logit is followed. */
    private static final double REACH = 60;

    /** The logarithm of the share of the mass below which an improper slice does no harm. */
    private static final double NEGLIGIBLE = -7;

    private static final int TRIES = 3;

    private final Model model;

    Posterior(Model model) {
        int size = model.parameters().size();
        if (size < 1 || size > 2) {
            throw new IllegalArgumentException("Quadrature takes one or two parameters, not " + size);
        }
        this.model = model;
    }

    /** Integrates out the other parameter, if there is one. Keep the result: each call does the work anew. */
    public Marginal marginal(String name) {
        int index = model.indexOf(name);
        Parameter parameter = model.parameters().get(index);
        if (model.parameters().size() == 1) {
            Density density = tabulate(parameter, free -> model.logFreePosterior(free), parameter.freeStart(), 1);
            return new Marginal(parameter, density, density.isProper());
        }
        Slices slices = new Slices(index);
        Density density = tabulate(parameter, slices, parameter.freeStart(), 1);
        return new Marginal(
                parameter, density, density.isProper() && slices.heaviestImproper < density.logMass() + NEGLIGIBLE);
    }

    private static Density tabulate(Parameter parameter, DoubleUnaryOperator logDensity, double start, double spread) {
        boolean untransformed = Double.isInfinite(parameter.lower()) && Double.isInfinite(parameter.upper());
        return Density.of(logDensity, start, spread, untransformed ? 1e12 : REACH, TOLERANCE);
    }

    /** Integrates across the other parameter, guessing where each slice's mass lies from its neighbours. */
    private final class Slices implements DoubleUnaryOperator {
        private final int held;
        private final Parameter other;
        private final NavigableMap<Double, Slice> done = new TreeMap<>();
        private double heaviestImproper = Double.NEGATIVE_INFINITY;

        Slices(int held) {
            this.held = held;
            this.other = model.parameters().get(1 - held);
        }

        @Override
        public double applyAsDouble(double at) {
            double logPrior = model.parameters().get(held).logFreePrior(at);
            if (!Double.isFinite(logPrior)) {
                return Double.NEGATIVE_INFINITY;
            }
            double value = model.parameters().get(held).fromFree(at);
            Slice slice = integrate(across -> logDensity(value, across), at);
            if (slice.proper()) {
                done.put(at, slice);
            } else {
                heaviestImproper = Math.max(heaviestImproper, logPrior + slice.logMass());
            }
            return logPrior + slice.logMass();
        }

        private double logDensity(double value, double across) {
            double otherValue = other.fromFree(across);
            double logPrior = other.logFreePriorAt(otherValue);
            if (!Double.isFinite(logPrior)) {
                return Double.NEGATIVE_INFINITY;
            }
            return logPrior + (held == 0 ? model.at(value, otherValue) : model.at(otherValue, value));
        }

        private Slice integrate(DoubleUnaryOperator logDensity, double at) {
            Slice guess = guess(at);
            Slice slice = Slice.byTrapezoid(logDensity, guess.centre(), guess.spread());
            for (int tries = 1; tries < TRIES && !slice.proper() && Double.isFinite(slice.logMass()); tries++) {
                slice = Slice.byTrapezoid(logDensity, slice.centre(), slice.spread());
            }
            return slice.proper() ? slice : Slice.of(tabulate(other, logDensity, guess.centre(), guess.spread()));
        }

        private Slice guess(double at) {
            Map.Entry<Double, Slice> below = done.floorEntry(at);
            Map.Entry<Double, Slice> above = done.ceilingEntry(at);
            if (below == null) {
                return above == null ? new Slice(0, other.freeStart(), 1, false) : above.getValue();
            }
            if (above == null) {
                return below.getValue();
            }
            Slice left = below.getValue();
            Slice right = above.getValue();
            return new Slice(0, (left.centre() + right.centre()) / 2, Math.sqrt(left.spread() * right.spread()), false);
        }
    }
}
