package cfgrade.marking;

import static java.util.Objects.requireNonNull;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.Task;
import cfgrade.base.Lazy;
import cfgrade.exercise.Question;
import cfgrade.locate.Substance;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells a student's attempt from prose, and from the question that they left standing above it. */
final class Attempts implements Substance {
    private static final int LEAST_OF_A_SENTENCE = 12;
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+|epsilon|eps|[ελ]");
    private static final Pattern TREE_OR_TABLE =
            Pattern.compile("\\[\\.?\\p{Lu}|\\p{Lu}\\(|\\{\\p{Lu}|^\\s*\\|.*\\||\\\\node");

    /** The letters and digits of each question, which are the same in any notation. */
    private final Map<String, Lazy<String>> questions = new HashMap<>();

    Attempts(Assignment assignment) {
        for (Task task : assignment.tasks()) {
            questions.put(task.id(), new Lazy<>(() -> {
                Question question = task.exercise().question();
                return letters(String.join("", question.given())
                        + question.task()
                        + task.prompt().orElse(""));
            }));
        }
    }

    @Override
    public boolean isIn(String id, Passage passage) {
        String question = requireNonNull(questions.get(id)).get();
        return Cleaner.hasPicture(passage)
                || passage.lines().stream()
                        .anyMatch(line -> isFormal(line) && !question.contains(letters(formula(line))));
    }

    /** Whether every line is one of the question's, so that the student wrote nothing. */
    boolean isOnlyTheQuestion(Task task, Passage passage) {
        if (task.prompt().isEmpty() || Cleaner.hasPicture(passage)) {
            return false;
        }
        String prompt = letters(task.prompt().get());
        boolean hasSentence = false;
        for (Line line : passage.lines()) {
            boolean isComment = Cleaner.isEmpty(new Passage(List.of(line)));
            if (!isComment && (Arrows.occurIn(line.text()) || !prompt.contains(letters(line.text())))) {
                return false;
            }
            hasSentence |= !isComment && letters(line.text()).length() >= LEAST_OF_A_SENTENCE;
        }
        return hasSentence
                && letters(passage.text()).length() <= prompt.length()
                && passage.lines().stream()
                        .noneMatch(
                                line -> !line.isBlank() && letters(line.text()).length() < 4);
    }

    static boolean isFormal(Line line) {
        return (Arrows.occurIn(line.text())
                        || TREE_OR_TABLE.matcher(line.text()).find())
                && !Cleaner.isEmpty(new Passage(List.of(line)));
    }

    /** The line without its LaTeX commands, and without the words around a rule that a sentence quotes. */
    private static String formula(Line line) {
        String text = Characters.plain(line.part(0, Math.min(line.length(), 1_000)))
                .text()
                .replaceAll("\\\\[A-Za-z]+", " ");
        return text.replaceFirst("^.*?\\p{L}{3}[:,]? +(?=\\S{1,3} *(?:-+>|→))", "")
                .replaceFirst("(?<=\\S) +(?:with|and|for|where) .*", "");
    }

    private static String letters(String text) {
        return NO_LETTER.matcher(text).replaceAll("");
    }
}
