package org.kinne.demography.closekin;

import org.kinne.demography.Sex;

/** A sampled animal, with the years of its birth and of its sampling. */
public record Animal(int born, int sampled, Sex sex) {
    public int age() {
        return sampled - born;
    }
}
