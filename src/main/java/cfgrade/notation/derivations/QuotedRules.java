package cfgrade.notation.derivations;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Arrows.Arrow;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes out the rules that stand among the steps of a derivation, where they would pass for steps. */
final class QuotedRules {
    private static final Pattern NUMBERING = Pattern.compile("^\\s*" + Spellings.NUMBERING + "\\s+");
    private static final Pattern GAP = Pattern.compile("(?<=\\S)(?:\\s{2,}+|\\s*:\\s+|\\s*(?:⇒|=+>)\\s*)(?=\\S)");

    private final Grammar grammar;
    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final Footprint footprint;

    QuotedRules(Grammar grammar, Vocabulary vocabulary, Splitter splitter, Footprint footprint) {
        this.grammar = grammar;
        this.vocabulary = vocabulary;
        this.splitter = splitter;
        this.footprint = footprint;
    }

    List<Line> without(List<Line> lines) {
        if (lines.size() < 2 || lines.stream().noneMatch(this::hasARulesArrow)) {
            return lines;
        }
        List<Line> apart =
                lines.stream().flatMap(line -> ruleAndForm(line).stream()).toList();
        return alternate(apart) ? onlyTheForms(apart) : withoutTheGrammar(lines);
    }

    /** As in "S -> aSb    aaSbb". */
    private List<Line> ruleAndForm(Line line) {
        List<Arrow> arrows = Arrows.in(line.text(), vocabulary);
        if (arrows.isEmpty() || arrows.get(0).isDouble()) {
            return List.of(line);
        }
        List<Line> parts = line.from(arrows.get(0).to()).strip().split(GAP);
        if (parts.size() != 2 || !isAForm(parts.get(1))) {
            return List.of(line);
        }
        Line rule = line.part(0, line.indexOfEnd(parts.get(0)));
        return isGiven(rule) ? List.of(rule, parts.get(1)) : List.of(line);
    }

    /** Whether every arrow is a rule's, with the form that it yields below it. */
    private boolean alternate(List<Line> lines) {
        List<Integer> rules = IntStream.range(0, lines.size())
                .filter(i -> Arrows.occurIn(lines.get(i).text()))
                .boxed()
                .toList();
        return rules.size() > 1
                && rules.stream()
                        .allMatch(i -> i + 1 < lines.size()
                                && isAForm(lines.get(i + 1))
                                && rule(lines.get(i)).isPresent())
                && 2 * rules.stream().map(lines::get).filter(this::isGiven).count() > rules.size();
    }

    private List<Line> onlyTheForms(List<Line> lines) {
        List<Line> kept = new ArrayList<>();
        boolean isOpen = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = unnumbered(lines.get(i));
            if (Arrows.occurIn(line.text())) {
                footprint.read(line);
                if (!isOpen) {
                    kept.add(Arrows.split(line, vocabulary).get(0));
                }
                line = unnumbered(lines.get(++i));
                kept.add(line.after("⇒ "));
            } else {
                kept.add(line);
            }
            isOpen = isAForm(line) ? !word(line).isAllTerminals() : isOpen;
        }
        return kept;
    }

    /** A grammar shows by its bars, or by a derivation that begins after it. */
    private List<Line> withoutTheGrammar(List<Line> lines) {
        List<Line> kept = new ArrayList<>();
        for (int from = 0; from < lines.size(); ) {
            int to = from;
            int afterTheBars = from;
            while (to < lines.size() && (isGiven(lines.get(to)) || hasBars(lines.get(to)))) {
                afterTheBars = hasBars(lines.get(to)) ? to + 1 : afterTheBars;
                to++;
            }
            boolean isWhole =
                    to > from + 1 && lines.subList(to, lines.size()).stream().anyMatch(this::beginsWithTheStart);
            int end = isWhole && !goesOn(lines.get(to)) ? to : afterTheBars;
            kept.addAll(lines.subList(end, Math.max(to, from + 1)));
            from = Math.max(to, from + 1);
        }
        return kept;
    }

    private boolean beginsWithTheStart(Line line) {
        Line first = Arrows.split(unnumbered(line), vocabulary).get(0);
        return first.text().strip().equalsIgnoreCase(grammar.start().name())
                && rule(line).isEmpty();
    }

    /** Whether the line is a later step, so that those above it may be steps too. */
    private boolean goesOn(Line line) {
        Line first = Arrows.split(unnumbered(line), vocabulary).get(0);
        return first.isBlank() || (isAForm(first) && !beginsWithTheStart(line));
    }

    private boolean hasBars(Line line) {
        String text = line.text().strip();
        return !vocabulary.uses('|')
                && text.contains("|")
                && (text.startsWith("|")
                        ? !Arrows.occurIn(text)
                        : hasARulesArrow(line)
                                && Arrows.isName(unnumbered(line)
                                        .split(Spellings.ARROW)
                                        .get(0)
                                        .text()
                                        .strip()));
    }

    private boolean hasARulesArrow(Line line) {
        List<Arrow> arrows = Arrows.in(line.text(), vocabulary);
        return !arrows.isEmpty()
                && !arrows.get(0).isDouble()
                && arrows.stream().skip(1).allMatch(Arrow::isDouble);
    }

    private boolean isGiven(Line line) {
        return rule(line).filter(grammar.rules()::contains).isPresent();
    }

    private Optional<Rule> rule(Line line) {
        List<Line> sides = Arrows.split(unnumbered(line), vocabulary);
        if (sides.size() != 2 || !hasARulesArrow(line) || !sides.stream().allMatch(this::isAForm)) {
            return Optional.empty();
        }
        Word head = word(sides.get(0));
        return head.length() == 1 && head.at(0).isVariable()
                ? Optional.of(new Rule(head.at(0), word(sides.get(1))))
                : Optional.empty();
    }

    private boolean isAForm(Line line) {
        return !line.isBlank()
                && !Arrows.occurIn(line.text())
                && !line.text().contains("\\")
                && word(unnumbered(line)).symbols().stream().allMatch(vocabulary::has);
    }

    private Word word(Line text) {
        return splitter.word(text, new ArrayList<>());
    }

    private Line unnumbered(Line line) {
        return line.replace(NUMBERING, number -> splitter.knows(number.group()) ? number.group() : "");
    }
}
