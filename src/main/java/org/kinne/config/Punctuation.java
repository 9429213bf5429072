package org.kinne.config;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kinne.core.BadInputException;
import org.kinne.core.SourceText;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Refuses slips in one list or mapping that are valid YAML with another meaning: {@code 2,500} and {@code size:100}. */
final class Punctuation {
    private final SourceText source;
    private final boolean isMapping;
    private final List<Item> items = new ArrayList<>();

    /** An item's text, which is null unless it is a plain value, and where it starts and ends. */
    private record Item(@Nullable String text, int start, int end, int line) {
        boolean is(String pattern) {
            return text != null && text.matches(pattern);
        }
    }

    Punctuation(SourceText source, boolean isMapping) {
        this.source = source;
        this.isMapping = isMapping;
    }

    /** Takes the event that starts the next item, key or value. */
    void see(Event event) {
        items.add(new Item(
                event instanceof ScalarEvent scalar && scalar.isPlain() ? scalar.getValue() : null,
                event.getStartMark().map(Mark::getIndex).orElse(0),
                event.getEndMark().map(Mark::getIndex).orElse(0),
                event.getStartMark().map(Mark::getLine).orElse(-1) + 1));
    }

    void check() {
        // In [60,100,200] every comma is bare, so none stands out as a separator of thousands.
        boolean spaced = IntStream.range(1, items.size()).anyMatch(i -> !followsBareComma(i));
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            boolean loneKey = isMapping && i % 2 == 0 && items.get(i + 1).is("");
            if (loneKey && item.is("[\\w-]+:\\S+")) {
                throw reject(item, "'" + item.text() + "' needs a blank after its colon. Add one.");
            }
            if (i > 0
                    && item.is("\\d{3}")
                    && followsBareComma(i)
                    && items.get(i - 1).is("\\d{1,3}")
                    && (isMapping
                            ? loneKey
                            : item.is("0.*") || (spaced && items.get(i - 1).is("..?")))) {
                String written = items.get(i - 1).text() + "," + item.text();
                throw reject(
                        item,
                        "YAML reads " + written + " as two things. For one number write " + written.replace(',', '_')
                                + "; for two, put a blank after the comma, inside brackets.");
            }
        }
    }

    private boolean followsBareComma(int index) {
        return items.get(index).start() == items.get(index - 1).end() + 1;
    }

    private BadInputException reject(Item item, String problem) {
        return new BadInputException(source.at(item.line()), problem);
    }
}
