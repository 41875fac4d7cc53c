package cfgrade.notation;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.feedback.Status;
import cfgrade.marking.Result;
import cfgrade.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The assignment sign of many languages is also a way to write a rule's arrow. */
class ArrowTerminalsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cnf",
                "first-follow",
                "first-follow, find: predict",
                "ll1-table",
                "ll1-run, word: 'id := id'",
                "derive, word: 'id := id'",
                "parse-tree, word: 'id := id'",
                "list-words, shortest: 2"
            })
    void theWorkedSolutionIsRight(String type) {
        Assignment assignment = Fixtures.assignment(
                "{grammar: ['S -> id := E | skip', 'E -> id'], alphabet: [id, skip, ':='], type: " + type + "}");
        Result result = Fixtures.mark(
                assignment,
                String.join(
                        "\n",
                        assignment
                                .tasks()
                                .get(0)
                                .exercise()
                                .solve()
                                .orElseThrow()
                                .answer()));
        assertThat(result.status()).as(result.feedback()).isEqualTo(Status.CORRECT);
    }
}
