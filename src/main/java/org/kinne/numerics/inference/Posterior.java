package org.kinne.numerics.inference;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** The posterior of one or two parameters, by deterministic quadrature over their free coordinates. */
public final class Posterior {
    private static final double TOLERANCE = 1e-4;
    /** How far from its start a logarithm or logit is followed. */
    private static final double REACH = 60;

    /** The logarithm of the share of the mass below which an improper slice does no harm. */
    private static final double NEGLIGIBLE = -7;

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

    /** Integrates across the other parameter, starting each slice from the peak of the nearest one before it. */
    private final class Slices implements DoubleUnaryOperator {
        private final int held;
        private final Parameter other;
        private final NavigableMap<Double, Density> done = new TreeMap<>();
        private double heaviestImproper = Double.NEGATIVE_INFINITY;

        Slices(int held) {
            this.held = held;
            this.other = model.parameters().get(1 - held);
        }

        @Override
        public double applyAsDouble(double at) {
            Map.Entry<Double, Density> near =
                    at < model.parameters().get(held).freeStart() ? done.ceilingEntry(at) : done.floorEntry(at);
            Density slice = tabulate(
                    other,
                    across -> held == 0 ? model.logFreePosterior(at, across) : model.logFreePosterior(across, at),
                    near == null ? other.freeStart() : near.getValue().mode(),
                    near == null ? 1 : near.getValue().spread());
            if (slice.isProper()) {
                done.put(at, slice);
            } else {
                heaviestImproper = Math.max(heaviestImproper, slice.logMass());
            }
            return slice.logMass();
        }
    }
}
