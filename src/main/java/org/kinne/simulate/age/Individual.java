package org.kinne.simulate.age;

import org.kinne.demography.Sex;

/** One animal of a cohort and sex. Those with lower numbers live at least as long. */
record Individual(int born, Sex sex, int number) {}
