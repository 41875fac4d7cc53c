package cfgrade.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import cfgrade.document.formats.Documents;
import cfgrade.notation.markup.Cleaner;
import cfgrade.roster.HandedIn;
import cfgrade.roster.Student;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A digest of an answer, by which a decision about it is known to be stale. */
public final class Seen {
    private static final int BYTES = 8;

    private Seen() {}

    /**
     * Text counts without its place and its layout, so that mending another answer changes nothing. Where there is a
     * picture, or nothing was found, all the student's files count. The first letter keeps a spreadsheet from seeing a number.
     */
    public static String of(Student student, Result result) {
        return of(
                student,
                result,
                result.task().from().isPresent()
                        ? result.task().exercise().question().given()
                        : List.of());
    }

    /** A step's digest has the earlier answer as it was read, and another release may have read that in another way. */
    public static boolean matches(String stored, Student student, Result result) {
        return stored.equalsIgnoreCase(of(student, result))
                || result.task().otherGivens().anyMatch(given -> stored.equalsIgnoreCase(of(student, result, given)));
    }

    private static String of(Student student, Result result, List<String> given) {
        MessageDigest digest = sha256();
        digest.update(String.join(" ", result.answer().text().strip().split("\\s+", -1))
                .getBytes(UTF_8));
        result.task().from().ifPresent(id -> digest.update(given.toString().getBytes(UTF_8)));
        if (!isAllText(result)) {
            for (HandedIn file : student.files()) {
                try {
                    digest.update(Documents.bytesOf(file.entry()));
                } catch (IOException e) {
                    digest.update(file.entry().path().getBytes(UTF_8));
                }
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
