package cfgrade.audit;

import cfgrade.base.Lazy;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Question;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Unread;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What an answer is about: the exercise's symbols, and its question, which students copy or leave standing. */
public final class Subject {
    private static final int LEAST_OF_A_QUOTATION = 8;

    private final Exercise exercise;
    private final String prompt;
    private final Lazy<Question> question;
    private final Lazy<String> wording;
    private final Lazy<List<String>> given;

    public Subject(Exercise exercise, String prompt) {
        this.exercise = exercise;
        this.prompt = prompt;
        this.question = new Lazy<>(exercise::question);
        this.wording = new Lazy<>(() -> letters(prompt + question.get().task()));
        this.given = new Lazy<>(
                () -> question.get().given().stream().map(Subject::letters).toList());
    }

    Exercise exercise() {
        return exercise;
    }

    Vocabulary vocabulary() {
        return exercise.vocabulary();
    }

    /** Whether all that was read is the grammar that was given. */
    public boolean isTheQuestion(Judgement verdict) {
        return verdict.readAs()
                .grammar()
                .filter(grammar -> vocabulary().isGiven(grammar.rules()))
                .isPresent();
    }

    /** Without the comments of a handed-out answer file, whose example of the notation looks like an answer. */
    public Passage withoutTemplate(Passage answer) {
        if (answer.lines().stream().noneMatch(line -> commented(line).isPresent())) {
            return answer;
        }
        Question asked = question.get();
        List<String> example = asked.notation().lines().map(String::strip).toList();
        List<String> comments = answer.lines().stream()
                .flatMap(line -> commented(line).stream())
                .toList();
        if (comments.stream().noneMatch(text -> text.contains(asked.task()))
                && (example.isEmpty() || Collections.indexOfSubList(comments, example) < 0)) {
            return answer;
        }
        List<String> template = new ArrayList<>(example);
        Stream.concat(prompt.lines(), asked.given().stream()).map(String::strip).forEach(template::add);
        template.add(Question.EXAMPLE);
        List<Line> lines = new ArrayList<>();
        for (Line line : answer.lines()) {
            boolean isTemplate = commented(line)
                    .filter(text -> text.contains(asked.task()) || template.remove(text))
                    .isPresent();
            lines.add(isTemplate ? line.part(0, 0) : line);
        }
        return new Passage(lines, answer.fromJflap());
    }

    private static Optional<String> commented(Line line) {
        String text = line.text().strip();
        return text.startsWith("# ") || text.startsWith("% ")
                ? Optional.of(text.substring(2).strip())
                : Optional.empty();
    }

    /** Whether all that is formal in this text is the question: a piece of its wording, or some of its rules. */
    boolean isQuotedIn(Unread text) {
        String own = letters(text.text().text());
        // The word that is asked for is a step of the answer if an arrow leads to it.
        boolean mayBeWording = !text.has(Unread.Kind.ARROW) || Arrows.occurIn(prompt);
        if (hasOnlyGivenRules(text.tokens())
                || (mayBeWording
                        && own.length() >= LEAST_OF_A_QUOTATION
                        && wording.get().contains(own))) {
            return true;
        }
        // The options of a choice are given too, but naming one is an answer.
        boolean isMathematics = text.has(Unread.Kind.ARROW)
                || (own.length() >= LEAST_OF_A_QUOTATION
                        && (text.has(Unread.Kind.BRACE) || text.text().text().contains("^")));
        return isMathematics
                && (given.get().contains(own)
                        || (own.length() >= LEAST_OF_A_QUOTATION
                                && String.join("", given.get()).contains(own)));
    }

    private boolean hasOnlyGivenRules(List<Unread.Token> tokens) {
        Optional<Symbol> head = Optional.empty();
        for (int i = 0; i < tokens.size(); i++) {
            Word symbols = tokens.get(i).symbols();
            Unread.Kind before = i == 0 ? Unread.Kind.STOP : tokens.get(i - 1).kind();
            boolean isAHead = symbols.length() == 1
                    && i + 1 < tokens.size()
                    && tokens.get(i + 1).kind() == Unread.Kind.ARROW;
            if (before == Unread.Kind.ARROW || (before == Unread.Kind.BAR && head.isPresent())) {
                if (tokens.get(i).kind() != Unread.Kind.SYMBOLS
                        || head.filter(own -> vocabulary().isGiven(new Rule(own, symbols)))
                                .isEmpty()) {
                    return false;
                }
            } else if (isAHead) {
                head = Optional.of(symbols.at(0));
            } else if (tokens.get(i).kind() == Unread.Kind.SYMBOLS) {
                return false;
            }
        }
        return head.isPresent();
    }

    /** What is the same in any notation. */
    private static String letters(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().filter(Character::isLetterOrDigit).forEach(kept::appendCodePoint);
        return kept.toString();
    }
}
