package cfgrade.locate;

import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises exercise ids however they are written: {@code 1a}, {@code 1A}, {@code 1.a} and {@code 1 (a)} are one. */
public final class ExerciseIds {
    public static final int LONGEST = 60;

    private static final Pattern FILE_DECORATION = Pattern.compile(
            "^(?iu:" + Keywords.EXERCISE + "|part)[ _.-]*(?=\\d|\\p{L}\\d)|(?:-\\d{1,2}|-[0-9a-f-]{36}| ?\\(\\d+\\))$");

    private final Map<String, String> byKey = new LinkedHashMap<>();

    private final Map<String, String> byPath = new HashMap<>();
    private final Set<String> fronts = new HashSet<>();
    private final BitSet initials = new BitSet();

    /** The letters that stand before a number in an id, as q does in q1. */
    private final Set<String> letters = new HashSet<>();

    private final int longest;

    public ExerciseIds(List<String> ids) {
        longest = ids.stream().mapToInt(String::length).max().orElse(0);
        for (String id : ids) {
            List<String> parts =
                    Label.partsOf(Characters.plain(new Line("", 0, id)).text());
            byKey.put(key(id), id);
            byPath.put(pathKey(Label.partsOf(id)), id);
            byPath.putIfAbsent(pathKey(parts), id);
            IntStream.range(1, parts.size()).forEach(length -> fronts.add(pathKey(parts.subList(0, length))));
            key(id).chars().limit(1).forEach(initials::set);
            if (parts.size() > 1 && Character.isLetter(parts.get(0).charAt(0))) {
                letters.add(parts.get(0));
            }
        }
    }

    /** Small letters and digits, with a dot only where two numbers meet, so that 1.1 is not 11. */
    public static String key(String id) {
        StringBuilder key = new StringBuilder();
        boolean gap = false;
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            if (gap && Character.isDigit(c) && !key.isEmpty() && Character.isDigit(key.charAt(key.length() - 1))) {
                key.append('.');
            }
            gap = !Character.isLetterOrDigit(c);
            if (!gap) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** Whether an id could as well be the number of a rule or a step. */
    public static boolean isPlain(String id) {
        String key = key(id);
        return key.length() == 1 || key.chars().allMatch(Character::isDigit);
    }

    public List<String> all() {
        return List.copyOf(byKey.values());
    }

    public Optional<String> find(String written) {
        return Optional.ofNullable(byKey.get(key(written)));
    }

    int longest() {
        return longest;
    }

    boolean anyBeginsWith(char c) {
        return initials.get(Character.toLowerCase(c));
    }

    Optional<String> at(List<String> path) {
        return Optional.ofNullable(byPath.get(pathKey(path)));
    }

    /** Whether the path is an id or the beginning of one, as 1 is of 1a. */
    boolean leadsToAnId(List<String> path) {
        String key = pathKey(path);
        return byPath.containsKey(key) || (fronts.contains(key) && !letters.contains(key));
    }

    /** Whether a label such as e7 is named like the ids. */
    boolean hasTheLettersOf(String label) {
        return letters.contains(Label.partsOf(label).get(0));
    }

    /** The path q, 1 for the number 1, if the ids all have those letters. */
    List<String> withItsLetters(List<String> path) {
        if (letters.size() != 1 || leadsToAnId(path)) {
            return path;
        }
        List<String> longer = Stream.concat(letters.stream(), path.stream()).toList();
        return leadsToAnId(longer) ? longer : path;
    }

    private static String pathKey(List<String> path) {
        return key(String.join(".", path));
    }

    /** The exercise that a file is named after, as in {@code 1a}, {@code Problem 1a}, {@code 1a-2} or {@code hw4_1a}. */
    public Optional<String> inFileName(String stem) {
        return find(stem)
                .or(() -> find(FILE_DECORATION.matcher(stem).replaceAll("")))
                .or(() -> {
                    List<String> named = Stream.of(stem.split("[ _-]+", -1))
                            .flatMap(word -> find(word).stream())
                            .filter(id -> !isPlain(id))
                            .toList();
                    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
                });
    }

    /** Whether a line has a word and then this id, as "Correction to 2b" does, or begins with it as a label. */
    public static boolean isNamedIn(String id, String line) {
        for (int at = line.indexOf(id); at >= 0; at = line.indexOf(id, at + 1)) {
            int end = at + id.length();
            boolean goesOn = end < line.length()
                    && (Character.isLetterOrDigit(line.charAt(end))
                            || (line.charAt(end) == '.'
                                    && end + 1 < line.length()
                                    && Character.isDigit(line.charAt(end + 1))));
            if (at == 0 && line.startsWith(")", end)) {
                return true;
            }
            if (at > 0
                    && " (".indexOf(line.charAt(at - 1)) >= 0
                    && !goesOn
                    && !Arrows.occurIn(line.substring(0, at))
                    && Vocabulary.NONE.hasProse(line.substring(0, at))) {
                return true;
            }
        }
        return false;
    }
}
