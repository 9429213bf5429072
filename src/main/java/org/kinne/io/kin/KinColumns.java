package org.kinne.io.kin;

import java.util.ArrayList;
import java.util.List;
import org.kinne.io.table.ColumnName;

/** The headers under which the columns of kinship files are found. */
final class KinColumns {
    static final ColumnName ID = ColumnName.of(
                    "offspring ID", withId("offspring sample", "progeny", "child", "juvenile", "larva"))
            .orElse(withId("id", "iid", "animal", "individual", "indiv", "ind"))
            .orElse("offspring", "off", "off id", "offspring name")
            .orElse(withId("sample", "name", "fish", "seed", "seedling"));
    static final ColumnName MOTHER = ColumnName.of(
                    "mother", withId("mother", "dam", "mom", "mum", "maternal parent", "female parent", "seed parent"))
            .orElse(withId("maternal", "maternal family", "mat", "mid", "assigned mother", "genetic mother", "queen"));
    static final ColumnName FATHER = ColumnName.of(
                    "father", withId("father", "sire", "dad", "paternal parent", "male parent", "pollen parent"))
            .orElse(withId("paternal", "paternal family", "pat", "pid", "assigned father", "genetic father"));
    static final ColumnName PARENT =
            ColumnName.of("parent", withId("parent")).orElse(withId("family", "fam", "sibship", "sib group"));
    static final ColumnName FIRST_PARENT = ColumnName.of("parent 1", withId("parent 1", "par 1", "first parent"));
    static final ColumnName SECOND_PARENT = ColumnName.of("parent 2", withId("parent 2", "par 2", "second parent"));
    static final ColumnName FIRST_OF_PAIR =
            ColumnName.of("id1", numbered("1", "a")).orElse("i");
    static final ColumnName SECOND_OF_PAIR =
            ColumnName.of("id2", numbered("2", "b")).orElse("j");
    static final ColumnName CLUSTER = ColumnName.of("ClusterIndex");
    static final ColumnName CLONE = ColumnName.of("CloneIndex");
    static final ColumnName FULL_SIBSHIP = ColumnName.of("FullSibshipIndex");
    static final ColumnName CANDIDATE = ColumnName.of(
            "Candidate mother ID",
            "Candidate father ID",
            "Candidate parent ID",
            "Candidate ID",
            "First candidate ID",
            "Second candidate ID");
    static final ColumnName PLINK_FAMILY = ColumnName.of("FID");

    private KinColumns() {}

    static ColumnName id(KinSettings settings) {
        return ID.chosenBy("--id-column", settings.columns().id());
    }

    static ColumnName mother(KinSettings settings) {
        return MOTHER.chosenBy("--mother-column", settings.columns().mother());
    }

    static ColumnName father(KinSettings settings) {
        return FATHER.chosenBy("--father-column", settings.columns().father());
    }

    static ColumnName parent(KinSettings settings) {
        return PARENT.chosenBy("--parent-column", settings.columns().parent());
    }

    /** Returns every name by which the header of a kinship file is known. */
    static List<ColumnName> all(KinSettings settings) {
        return List.of(
                id(settings),
                mother(settings),
                father(settings),
                parent(settings),
                FIRST_PARENT,
                SECOND_PARENT,
                FIRST_OF_PAIR,
                SECOND_OF_PAIR,
                CLUSTER,
                CLONE,
                FULL_SIBSHIP,
                CANDIDATE);
    }

    /** Returns each name alone, and with "ID" before or after it. */
    static String[] withId(String... names) {
        List<String> spellings = new ArrayList<>();
        for (String name : names) {
            spellings.addAll(List.of(name, name + " id", "id " + name));
        }
        return spellings.toArray(String[]::new);
    }

    private static String[] numbered(String... marks) {
        List<String> spellings = new ArrayList<>();
        for (String name : List.of("", "offspring", "off", "individual", "indiv", "ind", "sample", "sib", "sibling")) {
            for (String mark : marks) {
                spellings.addAll(List.of(name + "id" + mark, name + mark + "id", name.isEmpty() ? "" : name + mark));
            }
        }
        return spellings.toArray(String[]::new);
    }
}
