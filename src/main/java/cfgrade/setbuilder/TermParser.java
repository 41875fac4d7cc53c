package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses the arithmetic of one set, and remembers which letters it counts. */
final class TermParser {
    static final String KEYWORD = "(?:and|or|not|mod|is|in|max|min|for)\\b";

    final Set<Description.Count> counted = new LinkedHashSet<>();
    final List<Symbol> alphabet;
    int slack = 2;

    private final Set<Character> wordVariables;
    private int openBars;

    /** The alphabet is filled in as the letters turn up, and is complete before any term is evaluated. */
    TermParser(Set<Character> wordVariables, List<Symbol> alphabet) {
        this.wordVariables = wordVariables;
        this.alphabet = alphabet;
    }

    List<Term> list(Cursor in) {
        List<Term> terms = new ArrayList<>();
        do {
            terms.add(sum(in));
        } while (in.skip(","));
        return terms;
    }

    Term sum(Cursor in) {
        Term sum = in.skip("-") ? Term.constant(0).with("-", product(in)) : product(in);
        while (in.sees("[+-]")) {
            sum = sum.with(in.need("[+-]", "a sign"), product(in));
        }
        return sum;
    }

    private Term product(Cursor in) {
        Term product = factor(in);
        while (true) {
            if (in.skip("mod\\b|%")) {
                product = product.with("mod", factor(in));
            } else if (in.skip("[*·×]")
                    || in.sees("(?!" + KEYWORD + "|even|odd|prime)[A-Za-z#]|\\((?!\\s*mod)")
                    || in.rest().matches(openBars == 0 ? "\\|\\S.*" : "\\|\\w\\|.*")) {
                product = product.with("*", factor(in));
            } else if (in.sees("/")) {
                throw in.error("There is no division; multiply the other side instead of dividing");
            } else {
                return product;
            }
        }
    }

    Term factor(Cursor in) {
        Term base = atom(in);
        while (in.skip("!(?!=)")) {
            base = base.with("!", Term.constant(1));
        }
        return in.skip("\\^") ? base.with("^", factor(in)) : base;
    }

    private Term atom(Cursor in) {
        if (in.sees("\\d")) {
            int value = Integer.parseInt(in.need("\\d{1,6}", "a number"));
            slack = Math.min(1_000, slack + value);
            return Term.constant(value);
        }
        if (in.skip("[({]")) {
            Term inside = sum(in);
            in.need("[)}]", "a closing bracket");
            return inside;
        }
        Optional<String> extreme = in.take("(?:max|min)\\s*[({]");
        if (extreme.isPresent()) {
            Term result = list(in).stream()
                    .reduce((a, b) -> a.with(extreme.get().substring(0, 3), b))
                    .orElseThrow();
            in.need("[)}]", "`)`");
            return result;
        }
        if (in.skip("abs\\s*\\(")) {
            return distance(in, "\\)", "`)`");
        }
        if (in.sees("\\|(?!\\s*[A-Za-z]+\\s*\\|)") && in.skip("\\|")) {
            return distance(in, "\\|", "`|`");
        }
        return in.sees("\\||#|[nN]_") ? measure(in) : number(in);
    }

    /** The rest of {@code |p - q|}. */
    private Term distance(Cursor in, String closer, String expected) {
        openBars++;
        try {
            Term inside = sum(in);
            in.need(closer, expected);
            return inside.absolute();
        } finally {
            openBars--;
        }
    }

    private Term number(Cursor in) {
        Optional<String> word =
                in.take("(?!(?:" + KEYWORD + "))(?:[A-Za-z]{3,}|(?:of|to|by|as|be|an|at|if|no|on|so|it)\\b)");
        if (word.isPresent()) {
            throw new BadInput(
                    "I do not know the word " + Prose.code(word.get())
                            + " in a condition. The phrases that I know are listed in docs/formats.md; write a product as `i * j * k`.");
        }
        if (seesAWordVariable(in)) {
            throw in.error("Expected a number, not a word; the length of w is `|w|`,");
        }
        return Term.number(in.need("[A-Za-z]", "a number or a variable").charAt(0));
    }

    /** {@code |w|}, or a count of letters: {@code #a(w)}, {@code n_a(w)} or {@code |w|_a}. */
    private Term measure(Cursor in) {
        if (in.skip("\\|")) {
            char name = wordVariable(in);
            in.need("\\|", "`|`");
            return in.skip("_") ? count(name, in.need("\\{[^{}]+}|\\S", "a letter")) : length(name);
        }
        in.skip("#_?|[nN]_");
        String letter = in.need("(?:\\{[^{}]+}|\\S[^\\s(]*)(?=\\s*\\()", "a letter, as in `#a(w)`,");
        in.skip("\\(");
        char name = wordVariable(in);
        in.need("\\)", "`)`");
        return count(name, letter);
    }

    private Term count(char name, String written) {
        Symbol letter = Symbol.terminal(written.replaceFirst("^\\{(.+)}$", "$1"));
        counted.add(new Description.Count(name, letter));
        return Term.of(
                bindings -> {
                    int index = alphabet.indexOf(letter);
                    return Arrays.stream(bindings.word(name))
                            .filter(each -> each == index)
                            .count();
                },
                "#" + letter + "(" + name + ")",
                Term.ATOM);
    }

    static Term length(char name) {
        return Term.of(
                bindings -> bindings.positions.getOrDefault(name, new int[0]).length, "|" + name + "|", Term.ATOM);
    }

    boolean seesAWordVariable(Cursor in) {
        return !in.atEnd() && wordVariables.contains(in.rest().strip().charAt(0));
    }

    char wordVariable(Cursor in) {
        if (!seesAWordVariable(in)) {
            throw in.error("Expected a word variable that is declared as in `w in {a,b}*`");
        }
        return in.need(".", "a variable").charAt(0);
    }
}
