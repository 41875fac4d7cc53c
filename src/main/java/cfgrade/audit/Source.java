package cfgrade.audit;

import cfgrade.base.Lazy;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Unread;
import cfgrade.notation.symbols.Unread.Place;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** An answer as it was handed in, from which what a reading leaves unread is found by subtraction. */
final class Source {
    private final Passage passage;
    private final Vocabulary vocabulary;

    /** Each line is cleaned of its markup only if some reading leaves a part of it over. */
    private final List<Lazy<List<Line>>> cleaned = new ArrayList<>();

    Source(Passage passage, Vocabulary vocabulary) {
        this.passage = passage;
        this.vocabulary = vocabulary;
        for (Line line : passage.lines()) {
            cleaned.add(new Lazy<>(() -> Cleaner.clean(new Passage(List.of(line)), vocabulary).stream()
                    .map(Cleaner.Cleaned::line)
                    .toList()));
        }
    }

    List<Line> lines() {
        return passage.lines();
    }

    /** The source, less its markup, less what the reading rests on, and less this other text. */
    List<Unread> less(Footprint footprint, List<Line> other) {
        Coverage read = Coverage.of(footprint.text());
        Coverage gone = other.isEmpty() ? read : Coverage.of(footprint.text()).plus(other);
        Lazy<Splitter> splitter = new Lazy<>(() -> splitter(footprint));
        List<Unread> unread = new ArrayList<>();
        Place place = Place.BEFORE;
        for (int i = 0; i < lines().size(); i++) {
            Line line = lines().get(i);
            boolean isBeside = read.sharesALineWith(line);
            place = isBeside ? Place.AFTER : place;
            for (Line piece : gone.outside(line).isEmpty()
                    ? List.<Line>of()
                    : cleaned.get(i).get()) {
                for (Line rest : gone.outside(piece)) {
                    unread.add(Unread.of(rest, isBeside ? Place.BESIDE : place, vocabulary, splitter.get()));
                }
            }
        }
        unread.removeIf(text -> !text.isFormal() && !text.has(Unread.Kind.WORD) && !text.has(Unread.Kind.FORMULA));
        return unread;
    }

    /** The strings of symbols that were read on the line of this text, or anywhere if it has a line to itself. */
    Set<Word> stringsRead(Footprint footprint, Unread text) {
        Splitter splitter = splitter(footprint);
        Coverage line = Coverage.of(List.of(text.text()));
        Set<Word> strings = new HashSet<>();
        footprint.text().stream()
                .filter(read -> text.place() != Place.BESIDE || line.sharesALineWith(read))
                .flatMap(read -> Unread.of(read, Place.BESIDE, vocabulary, splitter).strings().stream())
                .forEach(string -> {
                    strings.add(string);
                    string.symbols().stream()
                            .filter(Symbol::isVariable)
                            .map(Word::of)
                            .forEach(strings::add);
                });
        return strings;
    }

    private Splitter splitter(Footprint footprint) {
        Set<String> names = new LinkedHashSet<>(footprint.names());
        vocabulary.variables().forEach(variable -> names.add(variable.name()));
        return new Splitter(vocabulary, names);
    }
}
