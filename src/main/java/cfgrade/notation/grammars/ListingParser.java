package cfgrade.notation.grammars;

import cfgrade.base.Budget;
import cfgrade.notation.grammars.ListingToken.Kind;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses the rules and declarations that follow one another from some line on, as a parser generator would. */
final class ListingParser {
    private static final int MOST_TOKENS = 4_000;
    private static final Set<String> HEADERS = Set.of("grammar", "parser", "lexer");
    private static final Set<String> DIRECTIVES =
            Set.of(("%token %type %nterm %start %left %right %nonassoc %precedence"
                            + " %union %code %define %expect %locations %debug %verbose %require %glr-parser @header @members")
                    .split(" ", -1));

    private final List<Line> lines;
    private final ListingScanner scanner;
    private final List<Part> parts = new ArrayList<>();

    /** A rule or a declaration, with all its tokens. */
    record Part(List<ListingToken> tokens, boolean isARule) {
        ListingToken first() {
            return tokens.get(0);
        }

        ListingToken last() {
            return tokens.get(tokens.size() - 1);
        }

        String definer() {
            return tokens.get(1).spelling();
        }

        boolean isClosed() {
            return last().is(";") || (last().is(".") && definer().equals("="));
        }

        /** What stands between the definer and the closing sign. */
        List<ListingToken> rightSide() {
            return tokens.subList(2, tokens.size() - (isClosed() ? 1 : 0));
        }
    }

    private ListingParser(List<Line> lines, int row, Budget budget) {
        this.lines = lines;
        scanner = new ListingScanner(lines, row, budget);
    }

    /** Empty if nothing of the kind begins on this line. */
    static List<Part> parse(List<Line> lines, int row, Budget budget) {
        ListingParser parser = new ListingParser(lines, row, budget);
        if (parser.scanner.peek().row() == row) {
            parser.readParts();
        }
        return parser.parts;
    }

    private void readParts() {
        for (Optional<Part> part = part(); part.isPresent(); part = part()) {
            parts.add(part.get());
        }
    }

    private Optional<Part> part() {
        ListingToken first = scanner.next();
        if (first.is("%%")) {
            return Optional.of(declaration(parts.stream().anyMatch(Part::isARule) ? epilogue(first) : first));
        }
        if (first.kind() == Kind.ACTION || (first.is(";") && !parts.isEmpty())) {
            return Optional.of(declaration(first));
        }
        if (DIRECTIVES.contains(first.spelling())) {
            return Optional.of(restOfTheLine(first));
        }
        if (first.kind() != Kind.NAME) {
            return Optional.empty();
        }
        if (scanner.peek().kind() == Kind.DEFINER) {
            return isOfThisListing(scanner.peek()) ? rule(first) : Optional.empty();
        }
        if (first.is("fragment")) {
            return Optional.of(declaration(first));
        }
        if (HEADERS.contains(first.spelling())) {
            return Optional.of(restOfTheLine(first))
                    .filter(header -> header.last().is(";"));
        }
        return Optional.of(first).filter(name -> name.is("options")).map(this::restOfTheLine);
    }

    private boolean isOfThisListing(ListingToken definer) {
        return parts.stream().filter(Part::isARule).limit(1).allMatch(rule -> definer.is(rule.definer()));
    }

    private static Part declaration(ListingToken token) {
        return new Part(List.of(token), false);
    }

    private Part restOfTheLine(ListingToken first) {
        List<ListingToken> tokens = new ArrayList<>(List.of(first));
        while (scanner.peek().row() == first.row() || (first.is("%token") && seesAnotherToken())) {
            tokens.add(scanner.next());
        }
        return new Part(tokens, false);
    }

    private boolean seesAnotherToken() {
        ListingToken next = scanner.peek();
        return (next.kind() == Kind.NAME || next.kind() == Kind.QUOTATION)
                && next.column() > 0
                && !scanner.seesANameAnd(":");
    }

    /** The program after the rules reaches to the last line that ends as a line of code does. */
    private ListingToken epilogue(ListingToken mark) {
        int end = mark.row();
        for (int row = end + 1; row < lines.size(); row++) {
            String text = lines.get(row).text().strip();
            if (text.startsWith("```") || text.startsWith("\\end{") || text.contains(" -> ") || text.contains("→")) {
                break;
            }
            end = text.endsWith("}") || text.endsWith(");") ? row : end;
        }
        while (scanner.peek().row() <= end) {
            scanner.next();
        }
        return new ListingToken(Kind.ACTION, mark.text(), lines.subList(mark.row() + 1, end + 1), mark.row(), 0);
    }

    /** Without its semicolon, a rule ends where a line neither is indented nor goes on with a sign. */
    private Optional<Part> rule(ListingToken head) {
        List<ListingToken> tokens = new ArrayList<>(List.of(head, scanner.next()));
        Part rule = new Part(tokens, true);
        while (!rule.isClosed() && !endsOpen(rule)) {
            ListingToken token = scanner.next();
            if (tokens.size() > MOST_TOKENS || (token.kind() == Kind.DEFINER && !mayStandInABody(token, rule))) {
                return Optional.empty();
            }
            tokens.add(token);
        }
        return Optional.of(rule);
    }

    private boolean endsOpen(Part rule) {
        ListingToken next = scanner.peek();
        if (next.kind() == Kind.END || next.is("%%") || next.is("`") || next.is("\\")) {
            return true;
        }
        if (next.row() == rule.last().lastRow()) {
            return false;
        }
        boolean isSetOff = next.column() <= rule.first().column()
                && !rule.last().is("|")
                && !rule.last().is(":");
        return scanner.seesANameAnd(rule.definer()) || (next.kind() == Kind.NAME && isSetOff);
    }

    /** ANTLR labels a symbol as in {@code left=expr}, and has commands such as {@code -> skip}. */
    private static boolean mayStandInABody(ListingToken definer, Part rule) {
        return rule.definer().equals(":") && (definer.is("=") || definer.is("->"));
    }
}
