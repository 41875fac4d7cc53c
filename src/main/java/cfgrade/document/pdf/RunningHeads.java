package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes out heads, feet and page numbers, which would otherwise fall in the middle of an answer. */
final class RunningHeads {
    /** The share of the page's height, at its top and its foot, in which they stand. */
    private static final double MARGIN = 0.17;

    /** A head may be laid out as a table of a line or two. In points. */
    private static final float HIGHEST_INSET = 40;

    private static final Pattern PAGE_NUMBER = Pattern.compile(
            "(?i)[-–\\s]*(?:(?:page|seite|p\\.|pág\\S*)\\s*)?(\\d{1,3})(?:\\s*(?:/|of|von|de)\\s*\\d{1,3})?[-–\\s]*");
    private static final Pattern LABEL = Pattern.compile("\\W*(?:\\p{L}+\\W+){0,2}[\\w.()]{1,6}\\W*");
    private static final Pattern HEADS_AN_EXERCISE =
            Pattern.compile("(?i)^\\W*\\w{1,3}[.)] |^(?:problem|question|exercise) |\\b(?:pts|points|marks)\\b");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private record Candidate(Page page, Row row, boolean isFoot) {
        boolean isLevelWith(Candidate other) {
            return Math.abs(row.y - other.row.y) < 1;
        }

        String pattern() {
            return DIGITS.matcher(row.text()).replaceAll("0").replace(" ", "");
        }
    }

    private RunningHeads() {}

    static void removeFrom(List<Page> pages) {
        List<Candidate> candidates = new ArrayList<>();
        for (Page page : pages) {
            candidates.addAll(atEdge(page, false));
            candidates.addAll(atEdge(page, true));
        }
        List<Candidate> sure =
                candidates.stream().filter(own -> isRunning(own, candidates)).toList();
        for (Candidate own : candidates) {
            // A foot may say something else on each page. The first lines of two pages are level without being heads.
            if (sure.contains(own) || (own.isFoot() && sure.stream().anyMatch(own::isLevelWith))) {
                own.page().rows().remove(own.row());
            }
        }
    }

    /** The rows in the margin that a gap parts from the text. */
    private static List<Candidate> atEdge(Page page, boolean isFoot) {
        List<Row> inwards = new ArrayList<>(page.rows());
        inwards.sort(Comparator.comparingDouble(row -> isFoot ? -row.y : row.y));
        int count = 0;
        for (int i = 0; i < Math.min(3, inwards.size()); i++) {
            Row row = inwards.get(i);
            double fromEdge = isFoot ? page.paper().bottom() - row.y : row.y;
            if (fromEdge > MARGIN * page.paper().height()
                    || row.hasArrow()
                    || (row.inset != null && row.inset.box().height() > HIGHEST_INSET)
                    || (row.isPicture()
                            && (isFoot || row.right - row.left > page.paper().width() / 3))) {
                break;
            }
            boolean isApart = i + 1 == inwards.size() || Math.abs(inwards.get(i + 1).y - row.y) > 1.5 * row.size;
            count = isApart ? i + 1 : count;
        }
        return inwards.subList(0, count).stream()
                .map(row -> new Candidate(page, row, isFoot))
                .toList();
    }

    private static boolean isRunning(Candidate own, List<Candidate> all) {
        String text = own.row().text();
        Matcher number = PAGE_NUMBER.matcher(text);
        boolean isAtTheLeft = own.row().right < own.page().paper().width() / 3;
        if (number.matches()) {
            return Math.abs(Integer.parseInt(number.group(1)) - own.page().number()) <= 1
                    && (own.isFoot() || !isAtTheLeft);
        }
        boolean isSpreadOut = own.row().left > own.page().paper().width() / 2 || text.contains(" ".repeat(15));
        // Each page may begin with an exercise's label.
        if (!own.isFoot()
                && !isSpreadOut
                && (LABEL.matcher(text).matches() || own.row().isBold())) {
            return false;
        }
        // A head that only the second page has cannot be told by being repeated.
        boolean isAlone = all.stream().allMatch(other -> other.page().number() <= 2)
                && own.page().number() == 2
                && own.row().inset == null;
        return (isAlone
                        && isSpreadOut
                        && !own.isFoot()
                        && !own.row().isBold()
                        && !HEADS_AN_EXERCISE.matcher(text).find())
                || all.stream()
                        .anyMatch(other -> other.page().number() != own.page().number()
                                && other.isLevelWith(own)
                                && (other.row().text().equals(text)
                                        ? text.length() > 8
                                        : differsInThePage(own, other)));
    }

    private static boolean differsInThePage(Candidate one, Candidate other) {
        return one.pattern().equals(other.pattern())
                && !HEADS_AN_EXERCISE.matcher(one.row().text()).find()
                && Stream.of(one, other)
                        .allMatch(own -> own.row()
                                .text()
                                .matches("(?:.* )?" + own.page().number() + "(?:   .*| ?(?:/|of) ?\\d+|)"));
    }
}
