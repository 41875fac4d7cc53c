package cfgrade.regular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.base.BadInput;
import cfgrade.testing.BruteForce;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
    @ParameterizedTest
    @ValueSource(strings = {"(a|b)*abb", "a+b?", "(ab|ε)c{2,3}", "[a-b]*c", "a(b|c)+", "ε", "abc"})
    void acceptsWhatJavasOwnMatcherDoes(String regex) {
        Nfa automaton = Regex.read(regex, Set.of());
        List<String> expected = BruteForce.everyWord("abc", 6).stream()
                .filter(word -> word.matches(regex.replace("ε", "")))
                .toList();
        assertThat(BruteForce.words(automaton.rightLinear(), 6)).containsExactlyElementsOf(expected);
        assertThat(BruteForce.words(automaton.leftLinear(), 6)).containsExactlyElementsOf(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "(a+b)* ~ could mean union",
                "(ab ~ not a regular expression",
                "*a ~ not a regular expression",
                "a.b ~ not an operator"
            })
    void refusesWhatItWouldHaveToGuess(String regex, String message) {
        assertThatThrownBy(() -> Regex.read(regex, Set.of()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
