package cfgrade.report;

import cfgrade.feedback.Grounds;
import cfgrade.marking.Result;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** An answer's lines for a page, with what was read, what was not read and what is at fault each marked. */
final class MarkedSource {
    private static final int MOST_LINES_SHOWN = 400;

    private final Result result;
    private final Coverage read;
    private final Coverage unread;
    private final Map<Integer, List<Span>> faults;

    MarkedSource(Result result) {
        Grounds grounds = result.judgement().grounds();
        this.result = result;
        read = Coverage.of(grounds.footprint().text());
        // Where nothing is read, as in a proof for a person, there is nothing to set apart.
        unread = Coverage.of(grounds.footprint().text().isEmpty() ? List.of() : grounds.unread());
        faults = result.judgement().findings().stream()
                .flatMap(finding -> finding.span().stream())
                .collect(Collectors.groupingBy(Span::line));
    }

    boolean hasUnreadText() {
        return unread.size() > 0;
    }

    /** All the lines, or only those that a finding points at. */
    List<Map<String, Object>> lines(boolean everyLine) {
        List<Line> lines = new ArrayList<>(result.answer().lines());
        while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
            lines.remove(lines.size() - 1);
        }
        boolean areAllShown = everyLine && lines.size() <= MOST_LINES_SHOWN;
        return lines.stream()
                .filter(line -> areAllShown || faults.containsKey(line.number()))
                .map(this::line)
                .toList();
    }

    private Map<String, Object> line(Line line) {
        String source = line.span().source();
        BitSet marked = new BitSet();
        faults.getOrDefault(line.number(), List.of()).stream()
                .filter(span -> span.source().equals(source))
                .forEach(span -> marked.set(span.from(), span.to()));
        BitSet isRead = withSpaces(read.in(line), source);
        BitSet isUnread = withSpaces(unread.in(line), source);
        IntFunction<String> role = at -> isRead.get(at) ? "read" : isUnread.get(at) ? "unread" : "";
        List<Object> pieces = new ArrayList<>();
        for (int from = 0, to = 1; from < source.length(); to++) {
            if (to == source.length()
                    || marked.get(to) != marked.get(from)
                    || !role.apply(to).equals(role.apply(from))) {
                pieces.add(Map.of(
                        "text", source.substring(from, to), "marked", marked.get(from), "role", role.apply(from)));
                from = to;
            }
        }
        return Map.of("number", LineNumbers.brief(line.number()), "pieces", pieces);
    }

    /** With the spaces between two marked characters marked too. */
    private static BitSet withSpaces(BitSet marks, String source) {
        for (int gap = marks.nextClearBit(Math.max(0, marks.nextSetBit(0)));
                marks.nextSetBit(gap) >= 0;
                gap = marks.nextClearBit(marks.nextSetBit(gap))) {
            if (source.substring(gap, marks.nextSetBit(gap)).isBlank()) {
                marks.set(gap, marks.nextSetBit(gap));
            }
        }
        return marks;
    }
}
