package org.kinne.io.kin;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** One diploid sample, written in each format that kinne reads. */
record SampleFiles(List<Child> children) {
    record Child(String id, String mother, String father) {}

    /** A file's text, and the options that it needs. */
    record Written(String text, List<String> options) {
        Written(String text, String... options) {
            this(text, List.of(options));
        }

        Object[] arguments(Path file, String... more) {
            return Stream.of(List.of(file), options, List.of(more))
                    .flatMap(List::stream)
                    .toArray();
        }
    }

    static SampleFiles draw(UniformRandomProvider random) {
        int parents = 2 + random.nextInt(12);
        return new SampleFiles(IntStream.range(0, 8 + random.nextInt(25))
                .mapToObj(i -> new Child(
                        "o" + i, "m" + random.nextInt(1 + random.nextInt(parents)), "f" + random.nextInt(parents)))
                .toList());
    }

    long pairsSharing(Function<Child, String> parent) {
        return pairs().filter(pair -> parent.apply(pair.get(0)).equals(parent.apply(pair.get(1))))
                .count();
    }

    /** Returns the formats that hold both parents of each offspring. */
    Map<String, Written> twoSexForms() {
        String colony = rows(child -> child.id + "," + child.father + "," + child.mother + ",1");
        String colonyHeader = "OffspringID,FatherID,MotherID,ClusterIndex\n";
        Map<String, Written> forms = new TreeMap<>();
        forms.put("pedigree", new Written("id,mother,father\n" + rows(SampleFiles::plain)));
        forms.put(
                "no header",
                new Written(
                        rows(SampleFiles::plain),
                        "--no-header",
                        "--id-column=1",
                        "--mother-column=2",
                        "--father-column=3"));
        forms.put("BestConfig", new Written((colonyHeader + colony).replace(",", "    ")));
        forms.put(
                "ConfigArchive", new Written("Archive\nConfig#,1,LogLikelihood,-2.0056E+02\n" + colonyHeader + colony));
        forms.put(
                "sequoia",
                new Written("id,dam,sire,LLRdam\n" + rows(child -> plain(child) + ",4.1") + "F0001,NA,NA,NA\n"));
        forms.put(
                "PLINK",
                new Written(rows(child -> "pop " + child.id + " " + child.father + " " + child.mother + " 0 -9")));
        forms.put(
                "CERVUS",
                new Written(
                        "Offspring ID,Candidate mother ID,Pair confidence,Candidate father ID,Pair confidence,Trio LOD score\n"
                                + rows(child -> child.id + ",x,*,y,*,-1E+0000,\n" + child.id + "," + child.mother
                                        + ",*," + child.father + ",+, 2.5E+0000,")));
        forms.put(
                "FRANz",
                new Written(
                        "Offspring,Parent 1,Parent 2,Posterior\n" + rows(child -> plain(child) + ",0.99,<"),
                        "--parents=separate"));
        forms.put(
                "pairs",
                new Written(
                        "id1,id2,relationship\n"
                                + pairs().map(SampleFiles::pairRow).collect(Collectors.joining()),
                        "--sample-size=" + children.size()));
        return forms;
    }

    /** Returns the formats that hold the maternal families as the only ones. */
    Map<String, Written> oneSexForms() {
        Function<Child, String> comparisons = child -> children.stream()
                .map(other -> other.mother.equals(child.mother) ? "1" : "0")
                .collect(Collectors.joining(","));
        String names = children.stream().map(Child::id).collect(Collectors.joining(",", "", "\n"));
        String namedRows = rows(child -> child.id + "," + comparisons.apply(child));
        Map<String, Written> forms = new TreeMap<>();
        forms.put("family column", new Written("id,family\n" + rows(child -> child.id + "," + child.mother)));
        forms.put("bare matrix", new Written(rows(comparisons).replace(',', ' ')));
        forms.put("matrix with a header", new Written(names + rows(comparisons)));
        forms.put("named matrix", new Written("," + names + namedRows));
        forms.put("matrix by write.table", new Written((names + namedRows).replace(',', '\t')));
        forms.put(
                "pairs",
                new Written(
                        "id1,id2\n"
                                + pairs().filter(pair -> pair.get(0).mother.equals(pair.get(1).mother))
                                        .map(pair -> pair.get(1).id + "," + pair.get(0).id + "\n")
                                        .collect(Collectors.joining()),
                        "--sample-size=" + children.size()));
        return forms;
    }

    /** Returns the formats that hold less, or hold it without the parents' sex. */
    Map<String, Written> otherForms() {
        String families = children.stream()
                .collect(Collectors.groupingBy(
                        child -> child.mother + child.father,
                        TreeMap::new,
                        Collectors.mapping(Child::id, Collectors.joining(","))))
                .values()
                .stream()
                .map(members -> "1 0.9 0.8 " + members + "\n")
                .collect(Collectors.joining());
        return new TreeMap<>(Map.of(
                "BestFSFamily", new Written("FullSibshipIndex Prob(Inc.) Prob(Exc.) Member1,Member2\n" + families),
                "FRANz pedigree",
                        new Written(children.size() + "\n" + rows(child -> "     " + child.id)
                                + rows(child ->
                                        child.mother + " " + child.id + "\n" + child.father + " " + child.id))));
    }

    private Stream<List<Child>> pairs() {
        return IntStream.range(0, children.size())
                .boxed()
                .flatMap(i -> children.stream().limit(i).map(other -> List.of(other, children.get(i))));
    }

    private String rows(Function<Child, String> row) {
        return children.stream().map(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String plain(Child child) {
        return child.id + "," + child.mother + "," + child.father;
    }

    private static String pairRow(List<Child> pair) {
        Child one = pair.get(0);
        Child other = pair.get(1);
        int shared = (one.mother.equals(other.mother) ? 1 : 0) + (one.father.equals(other.father) ? 2 : 0);
        return one.id + "," + other.id + "," + List.of("U", "MHS", "PHS", "FS").get(shared) + "\n";
    }
}
