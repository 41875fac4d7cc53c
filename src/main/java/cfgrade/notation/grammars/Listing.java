package cfgrade.notation.grammars;

import cfgrade.base.Budget;
import cfgrade.notation.grammars.ListingParser.Part;
import cfgrade.notation.grammars.ListingToken.Kind;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Lines that are the input of a parser generator, such as yacc or ANTLR, or are in the EBNF of a manual. They are found
 * before any markup is taken out, as their code would pass for it.
 *
 * @param from the index of the first line
 * @param to the index after the last
 */
record Listing(int from, int to, List<Statement> statements) {
    private static final Pattern CODE_SPAN = Pattern.compile("^\\s*`([^`]+)`\\s*$");
    private static final long MOST_STEPS = 4_000_000;

    static List<Listing> in(Passage passage, Vocabulary vocabulary) {
        if (passage.lines().stream().noneMatch(Listing::mayBePartOfOne) || Cleaner.isTooLarge(passage)) {
            return List.of();
        }
        List<Line> lines = passage.lines().stream()
                .map(line -> Characters.plain(line, vocabulary).replace(CODE_SPAN, span -> span.group(1)))
                .toList();
        List<List<Part>> runs = Budget.attempt(() -> Optional.of(runs(lines, new Budget(MOST_STEPS))))
                .orElse(List.of());
        if (runs.isEmpty()) {
            return List.of();
        }
        ListingRules rules =
                new ListingRules(runs.stream().flatMap(List::stream).toList(), lines, vocabulary);
        return runs.stream()
                .filter(run -> isEvident(run, rules))
                .map(run -> new Listing(run.get(0).first().row(), end(run), rules.statements(run)))
                .toList();
    }

    private static boolean mayBePartOfOne(Line line) {
        String text = line.text();
        return text.contains(";") || text.contains("%%") || text.contains("\"") || text.contains(" '");
    }

    private static List<List<Part>> runs(List<Line> lines, Budget budget) {
        List<List<Part>> runs = new ArrayList<>();
        for (int row = 0; row < lines.size(); ) {
            List<Part> run = lines.get(row).isBlank() ? List.of() : ListingParser.parse(lines, row, budget);
            if (!run.isEmpty()) {
                runs.add(run);
            }
            row = run.isEmpty() ? row + 1 : end(run);
        }
        return runs;
    }

    private static int end(List<Part> run) {
        return run.get(run.size() - 1).last().lastRow() + 1;
    }

    /** A sentence may have a colon and a semicolon too, and rules with arrows mostly need no more than their own reader. */
    private static boolean isEvident(List<Part> run, ListingRules rules) {
        List<Part> own = run.stream().filter(Part::isARule).toList();
        boolean isDeclared = run.stream().anyMatch(Listing::isADirective);
        if (own.isEmpty() || isDeclared) {
            return isDeclared;
        }
        boolean hasQuotations = own.stream().anyMatch(Listing::hasAQuotation);
        boolean isYacc =
                own.stream().allMatch(rule -> rule.isClosed() && rule.definer().equals(":"));
        if (own.stream().allMatch(rules::knowsAllOf)) {
            return isYacc
                    || (hasQuotations
                            && (own.stream().allMatch(Listing::hasNoOtherReader)
                                    || own.stream().anyMatch(rules::isNamedAsATerminal)));
        }
        return hasQuotations && isYacc && own.size() > 1;
    }

    private static boolean hasNoOtherReader(Part rule) {
        return rule.isClosed() || rule.definer().equals(":") || rule.definer().equals("=");
    }

    private static boolean isADirective(Part part) {
        return part.first().spelling().startsWith("%")
                || (!part.isARule() && part.first().is("grammar"));
    }

    private static boolean hasAQuotation(Part rule) {
        return rule.tokens().stream().anyMatch(token -> token.kind() == Kind.QUOTATION);
    }
}
