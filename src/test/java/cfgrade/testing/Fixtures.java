package cfgrade.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.assignment.Task;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.Submission;
import cfgrade.notation.Reading;
import cfgrade.notation.grammars.GivenGrammar;
import cfgrade.notation.grammars.GrammarReader;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Passage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Small ways to make grammars, exercises and files from text. */
public final class Fixtures {
    public static final Path NORMAL_FORMS = Path.of("assignments/normal-forms.yaml");
    public static final Path WHOLE_CHAPTER = Path.of("assignments/whole-chapter.yaml");
    public static final Path SAMPLE_CLASS = Path.of("submissions-sample");

    /** Two exercises of ten points, and answers that earn 20 and 10. */
    public static final String HOMEWORK = """
            title: Homework
            defaults: {points: 10}
            exercises:
              - {id: 1a, type: remove-unit, grammar: "S -> xS | T\\nT -> y"}
              - {id: 1b, type: remove-left-recursion, grammar: S -> Sx | z}
            """;

    public static final String FIRST = "S -> xS | y\n";
    public static final String SECOND = "S -> zR\nR -> xR | ε\n";
    public static final String RIGHT = "## 1a\n" + FIRST + "## 1b\n" + SECOND;
    public static final String HALF = "## 1a\n" + FIRST + "## 1b\nS -> Sx | z\n";

    private Fixtures() {}

    public static Grammar grammar(String text) {
        return GivenGrammar.read(Passage.of("test", text), Set.of()).grammar();
    }

    /** The likeliest reading of a student's grammar. */
    public static WrittenGrammar read(Passage answer, Vocabulary vocabulary) {
        return new GrammarReader(answer, vocabulary, true, false)
                .likeliest()
                .reading()
                .get()
                .value();
    }

    public static Word word(String letters) {
        return new Word(letters.chars()
                .mapToObj(c -> Symbol.terminal(Character.toString(c)))
                .toList());
    }

    /** An assignment whose one exercise, with id q, has the keys of this YAML map. */
    public static Assignment assignment(String keys) {
        return AssignmentReader.read("test.yaml", "exercises:\n  - {id: q, " + keys.substring(1));
    }

    /** The keys for an exercise of this type about a grammar over a and b. */
    public static String keys(String type, Grammar grammar, String more) {
        return "{type: " + type + ", alphabet: [a, b], grammar: \"" + String.join("\\n", Printer.lines(grammar)) + "\""
                + more + "}";
    }

    public static Result mark(Assignment assignment, String answer) {
        Task task = assignment.tasks().get(0);
        Submission.Answer only =
                new Submission.Answer("", new Reading<>(Passage.of("q.txt", answer), List.of()), Optional.empty());
        return new Marker(assignment)
                .mark(
                        task,
                        new Submission(
                                Map.of(task.id(), List.of(only)),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                ""));
    }

    public static Path write(Path file, String text) {
        return write(file, text.getBytes(UTF_8));
    }

    public static Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A zip from names and contents in turn; a content is text or bytes. */
    public static byte[] zip(Object... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
                zip.write(
                        namesAndContents[i + 1] instanceof byte[] raw
                                ? raw
                                : namesAndContents[i + 1].toString().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    public static Map<String, byte[]> unzip(Path file) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    /** Every file below a folder, by its relative path, with one character for each byte. */
    public static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
