package cfgrade.setbuilder;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells what stands outside all the brackets of a text. Round ones that do not pair up are letters. */
final class Brackets {
    private final String text;
    private final int[] depths;

    Brackets(String text) {
        this.text = text;
        this.depths = new int[text.length() + 1];
        boolean round = text.chars().filter(c -> c == '(').count()
                == text.chars().filter(c -> c == ')').count();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depths[i + 1] =
                    depths[i] + (c == '{' || (round && c == '(') ? 1 : c == '}' || (round && c == ')') ? -1 : 0);
        }
    }

    /** Whether the first bracket closes at the very end. */
    boolean isOneGroup() {
        return text.length() > 1
                && depths[text.length()] == 0
                && IntStream.range(1, text.length()).allMatch(i -> depths[i] > 0);
    }

    List<MatchResult> findAll(Pattern pattern) {
        return pattern.matcher(text)
                .results()
                .filter(match -> depths[match.start()] <= 0)
                .toList();
    }

    Optional<MatchResult> find(Pattern pattern) {
        return findAll(pattern).stream().findFirst();
    }
}
