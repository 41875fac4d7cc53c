package cfgrade.notation.grammars;

import cfgrade.base.Budget;
import cfgrade.notation.grammars.ListingToken.Kind;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cuts lines into the tokens of yacc, ANTLR and ISO's EBNF. Comments are passed over, and so stay unread. */
final class ListingScanner {
    private static final int MOST_LINES_OF_CODE = 200;
    private static final int LONGEST_TOKEN = 64;
    private static final List<String> DEFINERS = List.of("::=", "->", "→", ":", "=");

    private final List<Line> lines;
    private final Budget budget;
    private int row;
    private int column;

    /** Between two characters. */
    private record Place(int row, int column) {}

    ListingScanner(List<Line> lines, int row, Budget budget) {
        this.budget = budget;
        this.lines = lines;
        this.row = row;
    }

    ListingToken peek() {
        Place place = new Place(row, column);
        ListingToken token = next();
        moveTo(place);
        return token;
    }

    /** Whether a name comes next, and then this sign. */
    boolean seesANameAnd(String sign) {
        Place place = new Place(row, column);
        boolean sees = next().kind() == Kind.NAME && next().is(sign);
        moveTo(place);
        return sees;
    }

    ListingToken next() {
        budget.spend(LONGEST_TOKEN);
        skipSpaceAndComments();
        if (row == lines.size()) {
            return new ListingToken(Kind.END, lines.get(row - 1).part(0, 0), List.of(), row, 0);
        }
        char c = text().charAt(column);
        if (Character.isLetterOrDigit(c)) {
            return take(Kind.NAME, endOfName(column));
        }
        if (c == '%' || c == '@') {
            return directive();
        }
        return enclosed(c)
                .or(this::definer)
                .orElseGet(() -> take(Kind.SIGN, column + (sees("+=") || sees("..") ? 2 : 1)));
    }

    private Optional<ListingToken> enclosed(char opener) {
        return switch (opener) {
            case '\'', '"' -> upTo(Kind.QUOTATION, endOfQuotation(text(), column));
            case '<' -> upTo(Kind.NAME, endOf('>', "\\p{L}[\\p{L}\\p{N} _-]*"));
            case '[' -> upTo(Kind.LETTERS, endOf(']', "(?:[^\\s'\"<\\[]| (?=\\\\))+"));
            case '{' -> endOfBraces().filter(this::isCode).map(this::action);
            default -> Optional.empty();
        };
    }

    private Optional<ListingToken> definer() {
        return DEFINERS.stream().filter(this::sees).findFirst().map(sign -> take(Kind.DEFINER, column + sign.length()));
    }

    private ListingToken directive() {
        if (sees("%{")) {
            return find("%}").map(this::action).orElseGet(() -> take(Kind.SIGN, column + 1));
        }
        int end = sees("%%") ? column + 2 : endOfName(column + 1);
        return take(end > column + 1 ? Kind.DIRECTIVE : Kind.SIGN, end);
    }

    /** A quote after a name is a prime, unless it opens a quotation. */
    private int endOfName(int from) {
        String text = text();
        int end = from;
        while (end < text.length() && continuesAName(text, end)) {
            end++;
        }
        int primed = end;
        while (text.startsWith("'", primed)) {
            primed++;
        }
        return primed == text.length() || " \t:;|".indexOf(text.charAt(primed)) >= 0 ? primed : end;
    }

    private static boolean continuesAName(String text, int at) {
        char c = text.charAt(at);
        boolean isAHyphen = c == '-'
                && at + 2 < text.length()
                && Character.isLetter(text.charAt(at + 1))
                && Character.isLetter(text.charAt(at + 2));
        return Character.isLetterOrDigit(c) || c == '_' || isAHyphen;
    }

    private static int endOfQuotation(String text, int open) {
        for (int at = open + 1; at < text.length() && at < open + 4 * LONGEST_TOKEN; at++) {
            if (text.charAt(at) == text.charAt(open)) {
                return at + 1;
            }
            at += text.charAt(at) == '\\' ? 1 : 0;
        }
        return -1;
    }

    private int endOf(char closer, String inside) {
        String near = text().substring(column + 1, Math.min(text().length(), column + LONGEST_TOKEN));
        int close = near.indexOf(closer);
        return close > 0 && near.substring(0, close).matches(inside) ? column + close + 2 : -1;
    }

    private Optional<Place> endOfBraces() {
        int depth = 0;
        for (int own = row; own < Math.min(lines.size(), row + MOST_LINES_OF_CODE); own++) {
            String text = lines.get(own).text();
            budget.spend(1 + text.length());
            for (int at = own == row ? column : 0; at < text.length() && !text.startsWith("//", at); at++) {
                char c = text.charAt(at);
                if (c == '"' || c == '\'') {
                    at = Math.max(at, endOfQuotation(text, at) - 1);
                }
                depth += Boolean.compare(c == '{', c == '}');
                if (depth == 0) {
                    return Optional.of(new Place(own, at + 1));
                }
            }
        }
        return Optional.empty();
    }

    /** Braces with nothing but symbols in them are EBNF's repetition. */
    private boolean isCode(Place end) {
        String inside = end.row() == row ? text().substring(column + 1, end.column() - 1) : "";
        String bare = inside.replaceAll("'[^']*'|\"[^\"]*\"", "?");
        return bare.isBlank() || bare.matches(".*(?:[$;=]|/\\*|\\w\\w\\().*");
    }

    private ListingToken action(Place end) {
        List<Line> later = new ArrayList<>();
        for (int own = row + 1; own <= end.row(); own++) {
            later.add(own == end.row() ? lines.get(own).part(0, end.column()) : lines.get(own));
        }
        Line first = lines.get(row).part(column, later.isEmpty() ? end.column() : text().length());
        ListingToken action = new ListingToken(Kind.ACTION, first, later, row, column);
        moveTo(end);
        return action;
    }

    private void skipSpaceAndComments() {
        while (row < lines.size()) {
            budget.spend(1);
            if (column >= text().length() || sees("//")) {
                moveTo(new Place(row + 1, 0));
            } else if (Character.isWhitespace(text().charAt(column))) {
                column++;
            } else if (!skips("/*", "*/") && !skips("(* ", "*)")) {
                return;
            }
        }
    }

    private boolean skips(String opener, String closer) {
        Optional<Place> end = sees(opener) ? find(closer) : Optional.empty();
        end.ifPresent(this::moveTo);
        return end.isPresent();
    }

    /** The place after the closer of what opens here with two characters. */
    private Optional<Place> find(String closer) {
        for (int own = row; own < Math.min(lines.size(), row + MOST_LINES_OF_CODE); own++) {
            budget.spend(1 + lines.get(own).length());
            int at = lines.get(own).text().indexOf(closer, own == row ? column + 2 : 0);
            if (at >= 0) {
                return Optional.of(new Place(own, at + closer.length()));
            }
        }
        return Optional.empty();
    }

    private Optional<ListingToken> upTo(Kind kind, int end) {
        return end < 0 ? Optional.empty() : Optional.of(take(kind, end));
    }

    private ListingToken take(Kind kind, int end) {
        ListingToken token = new ListingToken(kind, lines.get(row).part(column, end), List.of(), row, column);
        column = end;
        return token;
    }

    private void moveTo(Place place) {
        row = place.row();
        column = place.column();
    }

    private boolean sees(String sign) {
        return text().startsWith(sign, column);
    }

    private String text() {
        return lines.get(row).text();
    }
}
