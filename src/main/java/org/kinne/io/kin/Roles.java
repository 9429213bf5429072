package org.kinne.io.kin;

import java.util.List;
import java.util.stream.Stream;

/** Which parents a file names. A lone parent of unstated sex stands in the mother's role. */
enum Roles {
    BOTH("mother", "father"),
    UNSEXED("first parent", "second parent"),
    MOTHER("mother", ""),
    FATHER("", "father"),
    PARENT("parent", "");

    private final String first;
    private final String second;

    Roles(String first, String second) {
        this.first = first;
        this.second = second;
    }

    static Roles of(boolean hasMother, boolean hasFather) {
        if (hasMother && hasFather) {
            return BOTH;
        }
        return hasMother ? MOTHER : FATHER;
    }

    /** Returns the roles of {@link Brood} that are filled. */
    List<Integer> filled() {
        return Stream.of(Brood.MOTHER, Brood.FATHER)
                .filter(role -> !word(role).isEmpty())
                .toList();
    }

    String word(int role) {
        return role == Brood.MOTHER ? first : second;
    }
}
