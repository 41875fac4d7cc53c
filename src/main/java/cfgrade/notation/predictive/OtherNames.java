package cfgrade.notation.predictive;

import cfgrade.grammar.Symbol;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.predictive.FirstFollowReader.Kind;
import cfgrade.notation.predictive.FirstFollowReader.Name;
import cfgrade.notation.tables.Row;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds FIRST and FOLLOW under names of another language. The sets are grouped by the word in front of them or by their
 * column, and the last groups are taken for the kinds that are missing, in the usual order.
 */
final class OtherNames {
    private static final int LONGEST_LINE = 1_000;
    private static final Pattern EQUATION =
            Pattern.compile("(\\p{L}{1,30})\\s*\\(([^()=]{1,60})\\)\\s*[:=](?:.*=(?=\\s*\\{))?(.+?)(?:(?<=})[.,;])?");

    private final Members members;
    private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

    /** A set, and the name that it is taken to have. */
    record Found(Name name, Set<Symbol> members, Line text) {}

    private record Entry(Symbol variable, Set<Symbol> members, Line text) {}

    private OtherNames(Members members) {
        this.members = members;
    }

    static List<Found> sets(List<Row> rows, List<Kind> missing, Signs signs, Members members) {
        OtherNames names = new OtherNames(members);
        List<Line> heads = List.of();
        for (Row row : rows) {
            List<Line> cells = row.cells();
            if (cells.size() < 2) {
                signs.clean(row.line()).forEach(names::readEquation);
            } else if (members.variable(cells.get(0).text()).isEmpty()) {
                heads = cells;
            }
            for (int i = 1; i < cells.size() && cells.size() == heads.size(); i++) {
                names.add(heads.get(i).text(), cells.get(0).text(), cells.get(i).text(), row.line());
            }
        }
        return names.as(missing);
    }

    private void readEquation(Line line) {
        Matcher equation = EQUATION.matcher(line.text());
        if (line.length() < LONGEST_LINE && equation.matches()) {
            add(equation.group(1), equation.group(2), equation.group(3), line);
        }
    }

    private void add(String group, String variable, String set, Line text) {
        if (FirstFollowReader.kind(group).isEmpty()
                && members.column(group).isEmpty()
                && !group.matches("(?i)f[io]|null.*|")) {
            members.variable(variable)
                    .ifPresent(own -> members.of(set)
                            .ifPresent(found -> groups.computeIfAbsent(group, unseen -> new ArrayList<>())
                                    .add(new Entry(own, found, text))));
        }
    }

    private List<Found> as(List<Kind> kinds) {
        List<List<Entry>> all = new ArrayList<>(groups.values());
        List<Found> found = new ArrayList<>();
        for (int i = 0; i < kinds.size() && all.size() >= kinds.size(); i++) {
            Kind kind = kinds.get(i);
            all.get(kind == Kind.FIRST && kinds.size() == 1 ? 0 : all.size() - kinds.size() + i)
                    .forEach(entry ->
                            found.add(new Found(new Name(kind, entry.variable()), entry.members(), entry.text())));
        }
        return found;
    }
}
