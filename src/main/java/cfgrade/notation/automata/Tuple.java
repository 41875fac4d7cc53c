package cfgrade.notation.automata;

import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An automaton's tuple, such as {@code ({p, q}, {a, b}, δ, p, {q})}. Books order the parts differently, so each is known by
 * what it holds, and any may be a mere name.
 *
 * @param parts those after the states and the alphabet, which every book has first
 */
record Tuple(Line text, List<String> parts) {
    private static final int FEWEST_PARTS = 5;
    private static final int MOST_PARTS = 8;
    private static final int LONGEST_LINE = 2_000;

    /** The first in the line. */
    static Optional<Tuple> in(Line line) {
        String text = line.text();
        for (int at = 0, tried = 0; at < text.length() && text.length() < LONGEST_LINE && tried < 3; at++) {
            boolean opens = text.charAt(at) == '('
                    || text.charAt(at) == '<'
                    || (text.charAt(at) == '{' && text.matches(".*[δΔ]\\s*,.*"));
            Optional<Tuple> tuple = opens ? from(line, at) : Optional.empty();
            if (tuple.isPresent()) {
                return tuple;
            }
            tried += opens ? 1 : 0;
        }
        return Optional.empty();
    }

    /** Its own brackets are sought outside of braces, where a bracket may be a letter. */
    private static Optional<Tuple> from(Line line, int start) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        for (int at = start + 1, from = at; at < line.length(); at++) {
            char c = line.text().charAt(at);
            boolean closes = depth == 0 && ")>}".indexOf(c) >= 0;
            if (closes || (depth == 0 && c == ',')) {
                parts.add(line.text().substring(from, at).strip());
                from = at + 1;
            }
            if (closes) {
                return isOne(parts)
                        ? Optional.of(new Tuple(line.part(start, at + 1), parts.subList(2, parts.size())))
                        : Optional.empty();
            }
            depth += c == '{' ? 1 : 0;
            depth -= c == '}' ? 1 : 0;
        }
        return Optional.empty();
    }

    /** A move may have five parts too, but it does not begin with two sets. */
    private static boolean isOne(List<String> parts) {
        return parts.size() >= FEWEST_PARTS
                && parts.size() <= MOST_PARTS
                && parts.stream().limit(2).allMatch(part -> part.matches("\\{.*}|\\p{Lu}(?:\\w|')?|Sigma"))
                && parts.stream().anyMatch(part -> part.matches("\\{.*}|[δΔΣΓ]\\w?|delta|Sigma"));
    }

    Optional<String> start(Set<String> states) {
        return parts.stream().filter(states::contains).findFirst();
    }

    /** The last part after the start that has only states. */
    Optional<Set<String>> accepting(Set<String> states) {
        int start = start(states).map(parts::indexOf).orElse(parts.size() - 2);
        return parts.subList(start + 1, parts.size()).stream()
                .filter(part -> states.containsAll(names(part)))
                .reduce((earlier, later) -> later)
                .map(part -> Set.copyOf(names(part)));
    }

    /** A lone symbol after the start that some move pops. */
    Optional<String> bottom(Set<String> states, Collection<String> popped) {
        int start = start(states).map(parts::indexOf).orElse(1);
        return parts.subList(start + 1, parts.size()).stream()
                .filter(part -> !part.isEmpty() && popped.contains(part))
                .findFirst();
    }

    /** Where it is written out, it comes next after the input's. */
    List<String> stackAlphabet() {
        return parts.size() > 3 && parts.get(0).startsWith("{") ? names(parts.get(0)) : List.of();
    }

    static List<String> names(String list) {
        return Stream.of(list.replaceFirst("\\.$", "").split("[\\s,{}()]+", -1))
                .filter(name -> !name.matches("|∅|none|and"))
                .toList();
    }
}
