package org.kinne.io.kin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kinne.io.InputLimits;
import org.kinne.io.table.Column;
import org.kinne.io.table.Grouping;
import org.kinne.io.table.Remarks;
import org.kinne.io.table.Row;

/** Collects a file's offspring and parents into the groups of {@code --by}, whatever the format. */
final class Pedigree {
    static final String ONLY_SAMPLED_PARENTS =
            "A parentage analysis assigns only sampled candidates, so siblings through"
                    + " unsampled parents are not seen. Unless nearly all adults were sampled, this is not the population's Ne.";

    private final KinSource source;
    private final Roles roles;
    private final MissingCodes codes;
    private final Grouping grouping;
    private final @Nullable Map<String, Grouping.Key> groupsById;
    private final MixtureWatch.Watched watched;
    private final Map<Grouping.Key, Group> groups = new HashMap<>();
    private int withoutLifeHistory;

    private record Group(Brood brood, MixtureWatch watch) {}

    /** Takes the columns that hold IDs, by what they are. */
    Pedigree(KinSource source, Roles roles, Map<String, Column> used) {
        KinSettings settings = source.settings();
        Path lifeHistory = settings.calls().lifeHistory();
        this.source = source;
        this.roles = roles;
        this.codes = new MissingCodes(settings.parents());
        this.groupsById = lifeHistory == null ? null : LifeHistory.groupsById(lifeHistory, settings);
        this.grouping = Grouping.of(source.table(), lifeHistory == null ? settings.by() : List.of());
        this.watched = MixtureWatch.Watched.in(
                source.table(),
                Stream.concat(used.values().stream(), grouping.columns().stream())
                        .toList());
        if (Set.copyOf(used.values()).size() < used.size()) {
            throw source.reject("One column was taken for two things: " + describe(used)
                    + ". Set them right with --id-column, --mother-column and --father-column.");
        }
        source.remarks().note("Columns: " + describe(used) + ".");
    }

    /** Returns an offspring's ID, which cannot be missing. */
    static String idIn(Row row, Column column) {
        String id = row.text(column);
        if (id.isEmpty() || id.equals("NA") || id.equals("#N/A")) {
            throw row.reject(column, "an ID");
        }
        return id;
    }

    /** Returns the row's group, as far as the row itself says. */
    Grouping.Key keyOf(Row row) {
        return grouping.keyOf(row);
    }

    /** Adds an offspring. A parent is null where the file has no such column. */
    void add(Row row, @Nullable String id, @Nullable String mother, @Nullable String father) {
        Grouping.Key key = groupsById == null ? keyOf(row) : groupsById.get(id);
        if (key == null) {
            withoutLifeHistory++;
            return;
        }
        Group group = groups.computeIfAbsent(key, first -> new Group(new Brood(codes), new MixtureWatch(watched)));
        if (groups.size() > InputLimits.GROUPS) {
            throw InputLimits.exceeded(row.location(), "The file", InputLimits.GROUPS, "groups by --by");
        }
        if (group.brood.add(row.location(), id, mother, father)) {
            group.watch.see(row, group.brood, mother, father);
        }
    }

    List<KinData> finish() {
        source.noteRows();
        if (withoutLifeHistory > 0) {
            source.remarks()
                    .warn("Offspring that --life-history does not list were left out: " + withoutLifeHistory + ".");
        }
        if (groups.isEmpty()) {
            throw source.reject("No offspring is left to estimate from. "
                    + (withoutLifeHistory > 0 ? "Check the IDs in --life-history." : "Check the export."));
        }
        if (source.settings().parents().missing() == KinSettings.MissingParent.SKIP
                && groups.values().stream()
                        .allMatch(group -> group.brood.parents().size() == 0)) {
            throw source.reject("No offspring has a known parent. Check the columns and the threshold of confidence;"
                    + " if a missing parent means that no sibling was found, give --missing-parent unique.");
        }
        List<KinData> data = new ArrayList<>();
        new TreeMap<>(groups).forEach((key, group) -> {
            Remarks remarks = source.remarks().copy();
            group.watch.report(remarks, source.settings().by());
            data.add(BroodCohort.describe(group.brood, roles, source, key, remarks));
        });
        return data;
    }

    private static String describe(Map<String, Column> used) {
        return used.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, Column>>comparingInt(
                                entry -> entry.getValue().index())
                        .thenComparing(Map.Entry::getKey))
                .map(entry -> entry.getKey() + " '" + entry.getValue().name() + "'")
                .collect(Collectors.joining(", "));
    }
}
