package cfgrade.locate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises exercise ids however they are written: {@code 1a}, {@code 1A}, {@code 1.a} and {@code 1 (a)} are one. */
public final class ExerciseIds {
    public static final int LONGEST = 60;

    /** The words that may stand before an id. */
    public static final String KEYWORD =
            "(?iu:problem|prob|exercise|ex|question|q|task|part|number|no|nr|aufgabe|übung|exercice|ejercicio|exercício|esercizio|opgave)";

    private static final Pattern FILE_DECORATION =
            Pattern.compile("^" + KEYWORD + "[ _.-]*(?=\\d|\\p{L}\\d)|(?:-\\d{1,2}|-[0-9a-f-]{36}| ?\\(\\d+\\))$");

    private final Map<String, String> byKey = new LinkedHashMap<>();

    public ExerciseIds(List<String> ids) {
        ids.forEach(id -> byKey.put(key(id), id));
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

    /** Whether some id begins with this letter or digit. */
    public boolean anyBeginsWith(char c) {
        for (String key : byKey.keySet()) {
            if (key.charAt(0) == Character.toLowerCase(c)) {
                return true;
            }
        }
        return false;
    }

    /** Whether this number has parts, as 1 has in 1a and 1b. */
    public boolean hasParts(String number) {
        return byKey.keySet().stream()
                .anyMatch(key -> key.startsWith(number)
                        && key.length() > number.length()
                        && Character.isLetter(key.charAt(number.length())));
    }

    /** The only id that is this number after some letters, as q1 is for "Question 1". */
    public Optional<String> withNumber(String number) {
        List<String> keys = byKey.keySet().stream()
                .filter(key -> key.replaceFirst("^\\p{L}+", "#").equals("#" + key(number)))
                .toList();
        return keys.size() == 1 ? find(keys.get(0)) : Optional.empty();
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
}
