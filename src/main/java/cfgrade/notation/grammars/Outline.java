package cfgrade.notation.grammars;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.grammars.Statement.Gap;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.symbols.Alternatives;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An answer as blocks of rules with something between them, each rule split into symbols. */
final class Outline {
    static final int MOST_RULES = 2_000;
    private static final int MOST_SYMBOLS = 40_000;
    private static final int LONGEST_BODY = 1_000;

    final List<Block> blocks = new ArrayList<>();
    final List<Draft> mentions = new ArrayList<>();

    /** The lines that hold no rule, and the words cut from the ends of those that do. */
    final List<Line> others = new ArrayList<>();

    final List<Line> tails = new ArrayList<>();
    final Set<Integer> remarkedLines = new HashSet<>();
    final Splitter splitter;

    /** Rules that stand together. */
    static final class Block {
        final Gap gap;
        final int firstLine;

        /** The last words before it, such as "Step 2". */
        final String label;

        final List<Draft> drafts = new ArrayList<>();
        final List<Statement.Broken> broken = new ArrayList<>();
        final Set<Symbol> heads = new LinkedHashSet<>();
        boolean saysEmpty;

        Block(Gap gap, int firstLine, String label) {
            this.label = label;
            this.gap = gap;
            this.firstLine = firstLine;
        }
    }

    private @Nullable Line start;
    private Gap gap = Gap.BLANK;
    private String label = "";
    private int symbols;

    Outline(List<Statement> statements, Vocabulary vocabulary) {
        Set<String> heads = new LinkedHashSet<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Rules rules) {
                heads.add(rules.head().text());
            }
        }
        splitter = new Splitter(vocabulary, heads);
        Alternatives alternatives = new Alternatives(vocabulary, splitter);
        List<List<Line>> bodies = new ArrayList<>();
        List<Set<String>> notes = new ArrayList<>();
        List<Line> all = new ArrayList<>();
        for (Statement statement : statements) {
            List<Line> own = new ArrayList<>();
            Set<String> noted = new LinkedHashSet<>();
            if (statement instanceof Statement.Rules rules) {
                rules.rightSide().forEach(piece -> own.addAll(alternatives.of(piece, noted)));
                all.addAll(rules.standing() == Standing.RULE ? own : List.of());
            }
            bodies.add(own);
            notes.add(noted);
        }
        boolean spaced = splitter.isSpaced(all);
        for (int i = 0; i < statements.size(); i++) {
            add(statements.get(i), bodies.get(i), spaced, notes.get(i));
        }
    }

    /** The name on the last start line. */
    Optional<Line> start() {
        return Optional.ofNullable(start);
    }

    private void add(Statement statement, List<Line> bodies, boolean spaced, Set<String> notes) {
        if (statement instanceof Statement.Rules rules) {
            addRules(rules, bodies, spaced, notes);
        } else if (statement instanceof Statement.Break pause) {
            gap = pause.gap().compareTo(gap) > 0 ? pause.gap() : gap;
            label = pause.words().isBlank() || (pause.gap() == Gap.BLANK && !label.isEmpty()) ? label : pause.words();
            if (!pause.line().isBlank()) {
                others.add(pause.line());
            }
        } else if (statement instanceof Statement.Tail tail) {
            tails.add(tail.words());
        } else if (statement instanceof Statement.Remarked remarked) {
            remarkedLines.add(remarked.line().number());
        } else if (statement instanceof Statement.Start line) {
            start = line.name();
        } else if (statement instanceof Statement.Broken broken) {
            block(broken.where()).broken.add(broken);
        } else if (statement instanceof Statement.NoRules none) {
            gap = gap.compareTo(Gap.STEP) > 0 ? gap : Gap.STEP;
            block(none.line()).saysEmpty = true;
            gap = Gap.STEP;
        }
    }

    private void addRules(Statement.Rules rules, List<Line> bodies, boolean spaced, Set<String> notes) {
        Symbol head = splitter.variable(rules.head().text());
        List<Draft> drafts = mentions;
        if (rules.standing() == Standing.RULE) {
            Block block = block(rules.head());
            block.heads.add(head);
            drafts = block.drafts;
        }
        for (Line body : bodies) {
            List<Splitter.Run> runs;
            try {
                runs = splitter.runs(body, spaced, notes);
            } catch (Unreadable e) {
                // It spoils the answer only if it is in the grammar that counts.
                if (rules.standing() == Standing.RULE) {
                    block(body).broken.add(new Statement.Broken(body.strip(), e.sentence()));
                }
                continue;
            }
            Rule rule = new Rule(head, Splitter.first(runs));
            symbols += 1 + rule.body().length();
            if (rule.body().length() > LONGEST_BODY) {
                throw new Unreadable(body, "This body is longer than the limit of 1,000 symbols.");
            }
            if (symbols > MOST_SYMBOLS) {
                throw new Unreadable(body, "The answer is larger than the limit of 2,000 rules or 40,000 symbols.");
            }
            drafts.add(new Draft(rule, body, runs, rules.standing(), notes));
        }
    }

    private Block block(Line line) {
        if (gap != Gap.NONE) {
            blocks.add(new Block(gap, line.number(), label));
            label = "";
            gap = Gap.NONE;
        }
        return blocks.get(blocks.size() - 1);
    }
}
