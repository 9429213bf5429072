package org.kinne.dsl;

import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.Node;
import org.kinne.core.SourceText;
import org.kinne.study.Catalog;

/**
 * What a Groovy file declared.
 *
 * @param catalog the catalog that it was given, plus its own estimators, populations and measures
 * @param study its study, with the keys that YAML has, or null
 * @param closeKinModel its close-kin model, with the keys that YAML has, or null
 */
public record Script(Catalog catalog, Node.@Nullable Mapping study, Node.@Nullable Mapping closeKinModel) {
    /** Compiles and runs {@code source}. Nothing else loads Groovy. */
    public static Script load(SourceText source, Catalog catalog) {
        if (!source.text().isBlank()) {
            throw new BadInputException(source.at(0), "Groovy scripts are not supported yet.");
        }
        return new Script(catalog, null, null);
    }

    /** Returns {@code error} with the text of the line that it points at, if that is in {@code source}. */
    public static BadInputException quoting(SourceText source, BadInputException error) {
        long line = error.location().line();
        if (line < 1 || !error.location().source().equals(source.name())) {
            return error;
        }
        return source.text()
                .lines()
                .skip(line - 1)
                .findFirst()
                .map(text -> "\n    " + line + " | " + text.strip())
                .filter(quote -> !error.problem().contains(quote))
                .map(quote -> new BadInputException(error.location(), error.problem() + quote, error.getCause()))
                .orElse(error);
    }
}
