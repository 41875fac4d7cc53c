package cfgrade.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;

/**
 * Says where a line is. In a file with pages a line's number holds its page as well, so that numbers still rise through
 * the file and readers need not know of pages.
 */
public final class LineNumbers {
    /** More lines than any file without pages may have. */
    private static final int PAGE = 20_000_000;

    public static final int MOST_PAGES = 100;

    private static final int MOST_RANGES = 12;

    private LineNumbers() {}

    public static int onPage(int page, int line) {
        return page * PAGE + line;
    }

    /** From 1, or 0 in a file without pages. */
    public static int page(int number) {
        return number / PAGE;
    }

    public static int withinPage(int number) {
        return number % PAGE;
    }

    /** "line 7", or "page 2, line 7". */
    public static String name(int number) {
        return name(number, number);
    }

    /** "lines 3–5", or "page 1, line 40 to page 2, line 3". */
    public static String name(int first, int last) {
        if (page(first) != page(last)) {
            return name(first) + " to " + name(last);
        }
        return name(List.<int[]>of(new int[] {first, last}));
    }

    /** "lines 2, 5–7". A range may span lines that are not among the others, which are the lines that have text. */
    public static String name(SortedSet<Integer> numbers, SortedSet<Integer> others) {
        List<int[]> ranges = new ArrayList<>();
        int[] open = {-1, -1};
        for (int number : numbers) {
            if (open[0] < 0
                    || page(open[0]) != page(number)
                    || !others.subSet(open[1] + 1, number).isEmpty()) {
                open = new int[] {number, number};
                ranges.add(open);
            }
            open[1] = number;
        }
        return name(ranges.subList(0, Math.min(MOST_RANGES, ranges.size())))
                + (ranges.size() > MOST_RANGES ? " and more" : "");
    }

    /** Each range is a first and a last line of one page. */
    private static String name(List<int[]> ranges) {
        Map<Integer, List<String>> byPage = new TreeMap<>();
        for (int[] range : ranges) {
            byPage.computeIfAbsent(page(range[0]), unseen -> new ArrayList<>())
                    .add(withinPage(range[0]) + (range[0] == range[1] ? "" : "–" + withinPage(range[1])));
        }
        List<String> pages = new ArrayList<>();
        byPage.forEach((page, own) -> pages.add((page == 0 ? "" : "page " + page + ", ")
                + (own.size() == 1 && own.get(0).indexOf('–') < 0 ? "line " : "lines ")
                + String.join(", ", own)));
        return String.join(" and ", pages);
    }

    /** For a margin, or after a file's name: "7", or "p2:7". */
    public static String brief(int number) {
        return (page(number) == 0 ? "" : "p" + page(number) + ":") + withinPage(number);
    }
}
