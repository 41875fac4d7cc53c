package cfgrade.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import cfgrade.assignment.Task;
import cfgrade.document.formats.Documents;
import cfgrade.notation.markup.Cleaner;
import cfgrade.roster.HandedIn;
import cfgrade.roster.Student;
import cfgrade.text.Passage;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A digest of an answer, by which a decision about it is known to be stale. */
public final class Seen {
    private static final int BYTES = 8;

    private Seen() {}

    /**
     * Text counts without its place and its layout, so that mending another answer changes nothing. Where there is a
     * picture, or nothing was found, all the student's files count. The first letter keeps a spreadsheet from seeing a number.
     */
    public static String of(Student student, Result result) {
        return of(student, result.answer(), given(result.task()), !isAllText(result));
    }

    /**
     * Another release may have read the same files in another way. Its digest is of the lines that format version 2 finds
     * under the label, and for a step of the earlier answer as it was read then.
     */
    public static boolean matches(String stored, Marker marker, Student student, Result result) {
        if (stored.equalsIgnoreCase(of(student, result)) || isOf(stored, student, result, result.task())) {
            return true;
        }
        Marker.InVersion2 then = marker.inVersion2(student, result.task().id());
        Task task = then.result().task();
        // The files are the same if a digest with all their bytes is, so it does not matter which lines were taken.
        return isOf(stored, student, then.result(), task)
                || isOf(stored, student, then.result(), result.task())
                || (then.passages().size() == 1
                        && isOf(
                                stored,
                                student,
                                new Result(
                                        task,
                                        result.judgement(),
                                        then.passages().get(0)),
                                task))
                || Stream.concat(Stream.of(new Passage(List.of())), then.passages().stream())
                        .anyMatch(answer -> Stream.concat(givens(task), givens(result.task()))
                                .anyMatch(given -> stored.equalsIgnoreCase(of(student, answer, given, true))));
    }

    private static boolean isOf(String stored, Student student, Result result, Task task) {
        return givens(task)
                .anyMatch(given -> stored.equalsIgnoreCase(of(student, result.answer(), given, !isAllText(result))));
    }

    /** What a step is about, and what it would be about on each other reading of the earlier answer. */
    private static Stream<String> givens(Task task) {
        return Stream.concat(Stream.of(given(task)), task.otherGivens().map(List::toString));
    }

    private static String given(Task task) {
        return task.from()
                .map(id -> task.exercise().question().given().toString())
                .orElse("");
    }

    private static String of(Student student, Passage answer, String given, boolean withFiles) {
        MessageDigest digest = sha256();
        digest.update(String.join(" ", answer.text().strip().split("\\s+", -1)).getBytes(UTF_8));
        digest.update(given.getBytes(UTF_8));
        for (HandedIn file : withFiles ? student.files() : List.<HandedIn>of()) {
            try {
                digest.update(Documents.bytesOf(file.entry()));
            } catch (IOException e) {
                digest.update(file.entry().path().getBytes(UTF_8));
            }
        }
        return "s" + HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    public static boolean isAllText(Result result) {
        return !result.answer().lines().isEmpty()
                && !Cleaner.hasPicture(result.answer())
                && result.answer().text().indexOf('\uFFFD') < 0;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
