package org.kinne.dsl.language;

import groovyjarjarantlr4.v4.runtime.BailErrorStrategy;
import groovyjarjarantlr4.v4.runtime.CharStreams;
import groovyjarjarantlr4.v4.runtime.CommonTokenStream;
import groovyjarjarantlr4.v4.runtime.Token;
import groovyjarjarantlr4.v4.runtime.misc.ParseCancellationException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.groovy.parser.antlr4.GroovyLangLexer;
import org.apache.groovy.parser.antlr4.GroovyLangParser;
import org.apache.groovy.parser.antlr4.GroovySyntaxError;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.syntax.SyntaxException;
import org.kinne.core.BadInputException;
import org.kinne.core.Location;
import org.kinne.core.SourceText;

/** Turns the compiler's complaints into one message about the first of them. */
final class SyntaxErrors {
    private static final String MEND = " Check the brackets, quotes, operators and commas here and just before.";

    private SyntaxErrors() {}

    static BadInputException first(SourceText source, MultipleCompilationErrorsException errors) {
        Optional<SyntaxException> first = errors.getErrorCollector().getErrors().stream()
                .flatMap(message ->
                        message instanceof SyntaxErrorMessage syntax ? Stream.of(syntax.getCause()) : Stream.empty())
                .min(Comparator.comparingInt(SyntaxException::getLine));
        if (first.isEmpty()) {
            Exception cause = errors.getErrorCollector().getException(0);
            return new BadInputException(
                    source.at(0),
                    "The script cannot be compiled" + (cause == null ? "." : ": " + cause.getMessage()),
                    errors);
        }
        String text = first.get().getOriginalMessage().strip();
        Location place = source.at(first.get().getLine());
        if (text.matches("(?s)(Unexpected|Missing) .*")) {
            return reparse(source)
                    .orElseGet(() -> new BadInputException(
                            place, "Syntax error (" + text.lines().findFirst().orElse("") + ")." + MEND, errors));
        }
        return new BadInputException(
                place, text.replaceFirst("^unable", "Unable") + (text.matches("(?s).*[.?]") ? "" : "."), errors);
    }

    /** Groovy blames the brace that opens a faulty block. The furthest token that its parser read is the real place. */
    private static Optional<BadInputException> reparse(SourceText source) {
        GroovyLangLexer lexer = new GroovyLangLexer(CharStreams.fromString(source.text()));
        CommonTokenStream tokens = new CommonTokenStream(lexer);
        GroovyLangParser parser = new GroovyLangParser(tokens);
        lexer.removeErrorListeners();
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            parser.compilationUnit();
            return Optional.empty();
        } catch (ParseCancellationException stuck) {
            return Optional.of(explain(source, tokens.getTokens()));
        } catch (GroovySyntaxError unreadable) {
            return Optional.empty();
        }
    }

    private static BadInputException explain(SourceText source, List<Token> read) {
        Token furthest = read.get(read.size() - 1);
        Deque<Token> open = new ArrayDeque<>();
        Token previous = furthest;
        for (Token token : read.subList(0, read.size() - 1)) {
            String text = token.getText();
            if (text.matches("[({]|\\??\\[")) {
                open.push(token);
            } else if (text.matches("[)}\\]]")) {
                open.poll();
            }
            previous = text.isBlank() ? previous : token;
        }
        Token opener = open.peek();
        boolean isEnd = furthest.getType() == Token.EOF;
        String pair = opener == null ? "" : opener.getText() + furthest.getText();
        if (opener != null && (isEnd || pair.matches("\\([}\\]]|\\??\\[[})]"))) {
            return new BadInputException(
                    source.at(opener.getLine()),
                    "Syntax error: the '" + opener.getText() + "' on this line is never closed"
                            + (isEnd
                                    ? "."
                                    : " before the '" + furthest.getText() + "' on line " + furthest.getLine() + ".")
                            + " Match the brackets.");
        }
        Token blamed = isEnd || furthest.getText().isBlank() || pair.equals("{}") ? previous : furthest;
        return new BadInputException(
                source.at(blamed.getLine()),
                "Syntax error at '" + blamed.getText().strip() + "' in column "
                        + (blamed.getCharPositionInLine() + 1) + "."
                        + (opener != null && !opener.getText().equals("{") && opener.getLine() < blamed.getLine()
                                ? " The '" + opener.getText() + "' on line " + opener.getLine() + " is still open."
                                : "")
                        + MEND);
    }
}
