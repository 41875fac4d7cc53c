package cfgrade.exercise;

import java.util.List;

/**
 * What the student is shown. It never holds a solution.
 *
 * @param given the lines of the grammar or language, as they were read
 * @param notation an example of how to write the answer
 */
public record Question(String task, List<String> given, String notation) {
    /** What stands above the example in an answer file. */
    public static final String EXAMPLE = "The notation, by an unrelated example:";
}
