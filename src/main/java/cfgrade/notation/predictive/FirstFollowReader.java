package cfgrade.notation.predictive;

import cfgrade.grammar.Symbol;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.notation.tables.Grid;
import cfgrade.notation.tables.Row;
import cfgrade.notation.tables.Tables;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads FIRST and FOLLOW sets, as equations, as lists under a heading or as a table. The last word on each set counts. */
public final class FirstFollowReader {
    private static final int MOST_LINES = 2_000;
    private static final String KIND = "(?i:(?<first>first|fi)|follow|fo)(?:_?\\{?1}?|s)?";
    private static final Pattern NAME =
            Pattern.compile("(?<!\\p{Alpha})" + KIND + "\\s*[(\\[]([^()\\[\\]=]{1,60}?)(?:[)\\]]|}(?=\\s*=))");
    private static final Pattern WITHOUT_BRACKETS = Pattern.compile(KIND + "(?: +|_)([^\\s=:]{1,60})(?=\\s*[=:])");
    private static final Pattern OF_A_STRING = Pattern.compile("(?i:first)\\s*\\((.{1,80}?)\\)\\s*=.*");
    private static final Pattern HEADING =
            Pattern.compile("(?<!\\p{Alpha})(?i:(?<first>first)|follow)(?!\\p{Alpha}{2})");
    private static final Pattern EQUALS = Pattern.compile("\\s*(?::=|->|=>|[=:→])\\s*");

    public enum Kind {
        FIRST,
        FOLLOW
    }

    /** Such as FIRST(A). */
    public record Name(Kind kind, Symbol variable) {
        @Override
        public String toString() {
            return kind + "(" + variable + ")";
        }
    }

    /** A set, and where it was written. */
    public record Stated(Set<Symbol> members, Span span) {}

    private final Members members;
    private final Signs signs;
    private final Grid grid;
    private final Footprint footprint = new Footprint();
    private final Map<Name, Stated> sets = new LinkedHashMap<>();
    private final Map<Name, Name> aliases = new LinkedHashMap<>();
    private final Set<Symbol> nullable = new HashSet<>();
    private Optional<Kind> heading;
    private Optional<Name> waiting = Optional.empty();
    private List<String> columns = List.of();

    /** It counts as read only once a row below it is. */
    private Optional<Line> head = Optional.empty();

    private FirstFollowReader(Vocabulary vocabulary, Optional<Kind> only) {
        members = new Members(vocabulary);
        signs = new Signs(vocabulary.terminals());
        grid = new Grid(signs);
        heading = only;
    }

    /** Where only one kind is asked for, a list needs no heading. */
    public static Reading<Map<Name, Stated>> read(Passage passage, Vocabulary vocabulary, Optional<Kind> only) {
        FirstFollowReader reader = new FirstFollowReader(vocabulary, only);
        List<Row> rows =
                Tables.rows(passage, reader.signs).stream().limit(MOST_LINES).toList();
        rows.forEach(reader::readLine);
        List<Kind> missing = only.map(List::of).orElse(List.of(Kind.values())).stream()
                .filter(kind -> reader.sets.keySet().stream().noneMatch(name -> name.kind() == kind))
                .toList();
        if (!missing.isEmpty()) {
            OtherNames.sets(rows, missing, reader.signs, reader.members).forEach(reader::guess);
        }
        reader.aliases.forEach((name, other) ->
                Optional.ofNullable(reader.sets.get(other)).ifPresent(set -> reader.sets.putIfAbsent(name, set)));
        reader.nullable.forEach(variable -> reader.sets.computeIfPresent(
                new Name(Kind.FIRST, variable),
                (name, set) -> new Stated(
                        Stream.concat(set.members().stream(), Stream.of(Members.EPSILON))
                                .collect(Collectors.toSet()),
                        set.span())));
        if (reader.sets.isEmpty()) {
            throw new Unreadable(
                    passage.span(), "I find no set here. Write each as `FIRST(A) = {a, ε}` or `FOLLOW(A) = {b, $}`.");
        }
        return reader.footprint.reading(reader.sets);
    }

    private void readLine(Row row) {
        Line written = row.line();
        List<String> header = grid.header(row).stream().map(Line::text).toList();
        boolean namesKinds = header.size() > 1
                && header.stream().allMatch(cell -> cell.length() < 24 && !cell.contains("=") && !cell.contains("{"))
                && kind(header.get(header.size() - 1))
                        .or(() -> kind(header.get(1)))
                        .isPresent()
                && members.variable(header.get(0)).isEmpty();
        boolean namesVariables = header.size() > 2
                && kind(header.get(0)).isEmpty()
                && header.stream()
                        .skip(1)
                        .allMatch(cell -> members.variable(cell).isPresent())
                && !Arrows.occurIn(written.text());
        if (namesKinds || namesVariables) {
            boolean hasCorner = kind(header.get(0)).isEmpty()
                    && !header.get(0).matches("(?i)null.*")
                    && members.variable(header.get(0)).isEmpty();
            columns = header.subList(hasCorner ? 1 : 0, header.size());
            grid.begin(row, columns.size());
            head = Optional.of(written);
        } else if (columns.isEmpty() || !readRow(grid.cells(row), written)) {
            Optional<Kind> above = written.text().matches("\\s*#+ .*") ? kind(written.text()) : Optional.empty();
            heading = above.isPresent() ? above : heading;
            equations(row).forEach(this::readEquations);
        }
    }

    /** In a table without a header, the border between a name and its set stands for the equals sign. */
    private List<Line> equations(Row row) {
        List<Line> cells = row.cells();
        boolean isAPair = cells.size() == 2
                && (NAME.matcher(cells.get(0).text()).matches()
                        || members.variable(cells.get(0).text()).isPresent())
                && !Arrows.occurIn(cells.get(0).text())
                && members.of(cells.get(1).text()).isPresent();
        if (isAPair && members.variable(cells.get(0).text()).isPresent()) {
            // It may be a row of the grammar.
            footprint.guess(row.line());
        }
        return isAPair
                ? List.of(row.line()
                        .withText(cells.get(0).text() + " = " + cells.get(1).text()))
                : signs.clean(row.line());
    }

    private boolean readRow(List<Line> cells, Line line) {
        boolean isUsed = false;
        for (int i = 1; i < cells.size() && i <= columns.size(); i++) {
            String column = columns.get(i - 1);
            Optional<Symbol> variable = members.variable(cells.get(0).text())
                    .or(() -> kind(cells.get(0).text()).flatMap(any -> members.variable(column)));
            Optional<Kind> kind = kind(column).or(() -> kind(cells.get(0).text()));
            Line cell = cells.get(i);
            if (variable.isPresent() && kind.isPresent()) {
                isUsed = true;
                head.ifPresent(footprint::read);
                footprint.read(cells.get(0));
                members.of(cell.text().matches("-") && members.column("-").isEmpty() ? "" : cell.text())
                        .ifPresent(
                                set -> state(new Name(kind.get(), variable.get()), set, cell.isBlank() ? line : cell));
            } else if (variable.isPresent()
                    && column.matches("(?i)null.*")
                    && cell.text().matches("(?i)yes|true|[yt✓√x是]")) {
                nullable.add(variable.get());
                footprint.read(cell);
            }
        }
        return isUsed;
    }

    private void readEquations(Line written) {
        Line line = withBrackets(written);
        Optional<Name> asked = waiting;
        waiting = Optional.empty();
        Optional<Set<Symbol>> bare = asked.flatMap(any -> members.of(line.text()));
        if (bare.isPresent()) {
            guess(new OtherNames.Found(asked.orElseThrow(), bare.get(), line));
            return;
        }
        List<Name> chain = new ArrayList<>();
        int chainStart = 0;
        boolean isUsed = false;
        Matcher name = NAME.matcher(line.text());
        Matcher next = NAME.matcher(line.text());
        for (int from = 0, end; line.length() < 2_000 && name.find(from); from = end) {
            end = next.find(name.end()) ? next.start() : line.length();
            Optional<Name> own = members.variable(name.group(2))
                    .map(variable -> new Name(name.group("first") != null ? Kind.FIRST : Kind.FOLLOW, variable));
            Line rest = line.part(name.end(), end);
            boolean isTerm = line.text().substring(0, name.start()).matches(".*(?:[∪∩∈⊆⊂\\\\+]|\\bU|\\s-)\\s*");
            if (!isTerm && rest.text().matches("(?:" + EQUALS.pattern() + ").*")) {
                chainStart = chain.isEmpty() ? name.start() : chainStart;
                own.ifPresent(chain::add);
            } else if (!isTerm
                    && chain.size() == 1
                    && own.isPresent()
                    && rest.text().matches("[\\s.,;]*")) {
                aliases.put(chain.get(0), own.get());
                footprint.read(line.part(chainStart, end));
            }
            Optional<Set<Symbol>> set = lastSet(rest, end < line.length());
            if (set.isPresent() && !chain.isEmpty()) {
                // A name in the middle of a chain may be a step of the working.
                for (Name each : chain) {
                    if (each.equals(chain.get(0)) || !sets.containsKey(each)) {
                        state(each, set.get(), upToTheSet(line.part(chainStart, end)));
                    }
                }
                isUsed = true;
            }
            if (set.isPresent() || (end < line.length() && rest.text().matches(".*(?:[,;.]|\\p{L}{2})\\s*"))) {
                chain.clear();
            }
        }
        if (!isUsed) {
            readWorking(line);
        }
        if (!isUsed && !readListed(line) && !NAME.matcher(line.text()).find() && line.length() < 60) {
            heading = kind(line.text()).or(() -> heading);
        }
    }

    /** As in "First S: a b". */
    private Line withBrackets(Line line) {
        Matcher name = WITHOUT_BRACKETS.matcher(line.text());
        if (!name.lookingAt() || members.variable(name.group(2)).isEmpty()) {
            return line;
        }
        Line.Editor editor = line.edit();
        editor.replace(name.start(2) - 1, name.end(2), "(" + name.group(2) + ")");
        return editor.finish();
    }

    /** FIRST of a part of a body is a step on the way. A name with no set may have it on the next line. */
    private void readWorking(Line line) {
        Matcher string = OF_A_STRING.matcher(line.text());
        if (string.matches() && members.isInABody(line.part(string.start(1), string.end(1)))) {
            footprint.read(line);
        }
        Matcher name = NAME.matcher(line.text());
        if (name.find() && line.text().substring(name.end()).matches("[\\s=:?]*")) {
            Kind kind = name.group("first") != null ? Kind.FIRST : Kind.FOLLOW;
            waiting = members.variable(name.group(2)).map(variable -> new Name(kind, variable));
            waiting.ifPresent(any -> footprint.read(line.part(name.start(), name.end())));
        }
    }

    private void guess(OtherNames.Found found) {
        state(found.name(), found.members(), found.text());
        footprint.guess(found.text());
    }

    /** What follows the last brace is a remark. */
    private static Line upToTheSet(Line line) {
        int brace = line.text().lastIndexOf('}');
        return brace > line.text().lastIndexOf('=') ? line.part(0, brace + 1) : line;
    }

    /** The list after the last equals sign, unless more is added to it. */
    private Optional<Set<Symbol>> lastSet(Line rest, boolean goesOn) {
        Matcher last = Pattern.compile("(?s)(?:.*[^{,'\\s]\\s*=|" + EQUALS.pattern() + ")\\s*(.*)")
                .matcher(rest.text());
        if (!last.matches()) {
            return Optional.empty();
        }
        String text = last.group(1).strip();
        Matcher braced = Pattern.compile("(\\{.*})([^{}]*)").matcher(text);
        if (braced.matches()) {
            return braced.group(2).matches("\\s*(?:[∪U+=\\\\-]).*|.*\\bor\\b.*")
                    ? Optional.empty()
                    : members.of(braced.group(1).replaceAll("}\\s*[∪U]\\s*\\{", ","));
        }
        return text.isEmpty() || (goesOn && !text.matches(".*[,;]"))
                ? Optional.empty()
                : members.of(text.replaceFirst("(?<=[^,\\s])[.;,]$", ""));
    }

    /** Such as "A = {a, b}" under the heading "First". */
    private boolean readListed(Line line) {
        List<Line> sides = line.split(EQUALS);
        Optional<Symbol> variable = members.variable(sides.get(0).text());
        Optional<Set<Symbol>> set = sides.size() > 1
                        && variable.isPresent()
                        && (!Arrows.occurIn(line.text()) || line.text().contains("{"))
                ? lastSet(line.from(sides.get(0).length()), false)
                : Optional.empty();
        if (set.isPresent() && heading.isPresent()) {
            state(new Name(heading.get(), variable.orElseThrow()), set.get(), upToTheSet(line));
        }
        return set.isPresent();
    }

    /** Rounds of the working only add members, so it is a guess that a set which loses one is the later word. */
    private void state(Name name, Set<Symbol> set, Line line) {
        Stated earlier = sets.put(name, new Stated(set, line.span()));
        members.read(line, set, footprint);
        if (earlier != null && !set.containsAll(earlier.members())) {
            footprint.guess(line);
        }
    }

    /** The one kind that the text names. */
    static Optional<Kind> kind(String text) {
        List<Kind> named = HEADING.matcher(text)
                .results()
                .map(word -> word.group(1) != null ? Kind.FIRST : Kind.FOLLOW)
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }
}
