package cfgrade.setbuilder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import cfgrade.base.BadInput;
import cfgrade.base.Budget;
import cfgrade.grammar.Word;
import cfgrade.language.Words;
import cfgrade.testing.BruteForce;
import cfgrade.testing.Fixtures;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SetLanguageTest {
    static Stream<Arguments> languages() {
        return Stream.of(
                blocks("a^i b^j c^k : k = max(i, j)", (i, j, k) -> k == Math.max(i, j)),
                blocks("{a^n b^(2n) | n >= 1}", (i, j, k) -> i >= 1 && j == 2 * i && k == 0),
                blocks("a^nb^2nc^{n+1}", (i, j, k) -> j == 2 * i && k == i + 1),
                blocks("aⁿbⁿ : n ≥ 0", (i, j, k) -> i == j && k == 0),
                blocks("a^(n!)", (i, j, k) -> (i == 1 || i == 2 || i == 6) && j + k == 0),
                blocks("a^(2^n) c*", (i, j, k) -> Integer.bitCount(i) == 1 && j == 0),
                blocks("a^(i-j) b^j c+ : i < 4", (i, j, k) -> i + j < 4 && k > 0),
                blocks(
                        "a^i b^j c^k : i, j >= 1 and not (i = k or j != k)",
                        (i, j, k) -> i >= 1 && j >= 1 && i != k && j == k),
                blocks(
                        "a^i b^j c^k : 0 < i <= j < k, (i + j) mod 2 = 0",
                        (i, j, k) -> 0 < i && i <= j && j < k && (i + j) % 2 == 0),
                blocks("a^i b^j : i = 2m + 1, j is even", (i, j, k) -> i % 2 == 1 && j % 2 == 0 && k == 0),
                blocks("a^i b^j c^(i*j) : min(i, j) > 0", (i, j, k) -> k == i * j && k > 0),
                blocks("a^n : n is prime", (i, j, k) -> Set.of(2, 3, 5, 7).contains(i) && j + k == 0),
                blocks(
                        "{a^n b^n : n in N} ∪ {b^n c^n : n in {1, 2}}",
                        (i, j, k) -> (i == j && k == 0) || (i == 0 && j == k && j <= 2)),
                words(
                        "(ab)^n c^n",
                        word -> word.equals("ab".repeat(word.length() / 3) + "c".repeat(word.length() / 3))),
                words("w w^R : w in {a,b}*", word -> word.matches("([ab][ab])*") && word.equals(reversed(word))),
                words("wcw : w ∈ {a,b}+", word -> word.matches("([ab]+)c\\1")),
                words("w^n : w in {a,b}*, n >= 2", word -> word.matches("([ab]*)\\1+")),
                words("w in {a,b,c}* : w != w^R", word -> !word.equals(reversed(word))),
                words(
                        "w : w in {a,b,c}*, #a(w) = #b(w), n_c(w) <= 1",
                        word -> count(word, 'a') == count(word, 'b') && count(word, 'c') <= 1),
                words(
                        "x c y : x, y in {a,b}*, |x| = 2|y|, |x|_a > 0",
                        word -> word.matches("[ab]*a[ab]*c[ab]*") && 3 * word.indexOf('c') == 2 * (word.length() - 1)),
                words("a^n w : w in {b,c}^n", word -> word.matches("a{%d}[bc]{%1$d}".formatted(word.length() / 2))),
                words("{a,b}* c {ab, ε}", word -> word.matches("[ab]*c(ab)?")),
                blocks(
                        "$L_1 = \\{ \\texttt{a}^{i} b^j \\mid i \\neq j \\land j \\le 2 \\}$",
                        (i, j, k) -> i != j && j <= 2 && k == 0),
                blocks("{a^i b^j, i ≡ j (mod 3)}", (i, j, k) -> (i - j) % 3 == 0 && k == 0),
                blocks("a^n : n = 5 mod 3", (i, j, k) -> i % 3 == 2 && j + k == 0),
                blocks("a^i b^j : j = i mod 2", (i, j, k) -> j == i % 2 && k == 0),
                blocks("a^s c^3s", (i, j, k) -> k == 3 * i && j == 0),
                blocks("a^i b^j c^k : i < j, or j < k where i, k > 0", (i, j, k) -> (i < j || j < k) && i > 0 && k > 0),
                blocks(
                        "a^i b^j : there exists m > 1 such that i = m j",
                        (i, j, k) -> k == 0 && (j == 0 ? i == 0 : i % j == 0 && i > j)),
                blocks(
                        "a^i b^j : i = 3m for some m, j is not divisible by 2",
                        (i, j, k) -> i % 3 == 0 && j % 2 == 1 && k == 0),
                blocks("a^{n_1} b^{n_2} : n_1 > n_2", (i, j, k) -> i > j && k == 0),
                blocks("a* b* - {a^n b^n | n > 0}", (i, j, k) -> k == 0 && (i != j || i == 0)),
                blocks("{a^n b^n c^m} ∩ {a^m b^n c^n}", (i, j, k) -> i == j && j == k),
                blocks("{a^n b^n | n > 0}{b^n c^n | n > 0}", (i, j, k) -> i > 0 && k > 0 && j == i + k),
                words("{a^n b^n}*", word -> word.matches("(ab|aabb|aaabbb)*")),
                words(
                        "\\overline{\\{a^n \\mid n \\text{ is even}\\}} over \\{a,b\\}",
                        word -> word.matches("[ab]*") && !word.matches("(aa)*")),
                words("(ab ∪ c)^n : n < 3", word -> word.matches("(ab|c){0,2}")),
                words("w_1 c w_2 ∈ {a,b,c}* : w_1 is a prefix of w_2, |w_1| = 1", word -> word.matches("(.)c\\1.*")),
                words("w w^r : w in {a,c}+", word -> word.matches("([ac][ac])+") && word.equals(reversed(word))),
                words(
                        "w in {a,b}* : w begins with ab but does not contain bb",
                        word -> word.matches("ab[ab]*") && !word.contains("bb")),
                words(
                        "w in {a,b}* : w is not a palindrome and has even length",
                        word -> word.matches("([ab][ab])*") && !word.equals(reversed(word))),
                words("w in {a,b}* : w has exactly two a's or ends with b", word -> word.matches("b*ab*ab*|[ab]*b")),
                words(
                        "w in {a,b}* : every prefix of w has at least as many b's as a's",
                        word -> word.matches("[ab]*")
                                && IntStream.rangeClosed(0, word.length())
                                        .allMatch(end -> 2 * count(word.substring(0, end), 'a') <= end)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("languages")
    void slicesAndMembershipFollowTheDefinition(String text, Predicate<String> definition) {
        SetLanguage language = new SetLanguage(text, Set.of());
        List<Word> all =
                BruteForce.everyWord("abc", 7).stream().map(Fixtures::word).toList();
        List<Word> members = all.stream()
                .filter(word -> definition.test(word.isEmpty() ? "" : word.toString()))
                .toList();
        assertThat(members).isNotEmpty();
        assertThat(all.stream().filter(word -> language.contains(word, Budget.unlimited())))
                .containsExactlyElementsOf(members);
        assertThat(Words.inside(language, members.size())).isEqualTo(members);
        assertThat(Words.inside(new SetLanguage(language.toString(), Set.copyOf(language.alphabet())), members.size()))
                .as("said back as %s", language)
                .isEqualTo(members);
        assertThat(language.longWords(12))
                .allMatch(word -> word.length() > 12 && language.contains(word, Budget.unlimited()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "a^n b^n : n >= ~ Expected a number",
                "a^(n b^n ~ closing bracket",
                "(ab)^R ~ Only a word variable",
                "w c w ~ looks like a word variable",
                "(a+b)* ~ what `+` means",
                "strings of even length ~ the word `strings`",
                "a^n : n is large ~ Expected a comparison",
                "a^n : n = square ~ the word `square`",
                "a^n \\oplus b^n ~ LaTeX command `\\oplus`",
                "a^n : n != 2k ~ for some k",
                "a^i b^j : ∀k. i < k ~ at `∀k",
                "a^i b^j c^k : i = j, j = k, or i = k ~ a comma could mean",
                "{a^n} ∪ {b^n} ∩ {a} ~ Put brackets",
                "the complement of {a^(2n)} ~ needs an `alphabet`",
                "a^p b^q : |p - q = 1 ~ Expected `|`",
                "a^p : |uv| = 1 ~ Expected a word variable",
                "a^n+1 ~ Put the exponent in brackets",
                "a^i b^j : i = j/2 ~ no division",
                "w : w in {a,b}*, #c(w) = 1 ~ is counted but",
                "a^n : w in {a}* ~ must stand before"
            })
    void aMistakeIsExplained(String text, String message) {
        assertThatThrownBy(() -> new SetLanguage(text, Set.of()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    private interface Exponents {
        boolean fit(int i, int j, int k);
    }

    private static Arguments blocks(String text, Exponents exponents) {
        return words(
                text,
                word -> word.matches("a*b*c*") && exponents.fit(count(word, 'a'), count(word, 'b'), count(word, 'c')));
    }

    private static Arguments words(String text, Predicate<String> definition) {
        return arguments(text, definition);
    }

    private static int count(String word, char letter) {
        return (int) word.chars().filter(c -> c == letter).count();
    }

    private static String reversed(String word) {
        return new StringBuilder(word).reverse().toString();
    }
}
