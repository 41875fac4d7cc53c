package cfgrade.notation.grammars;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.symbols.Alternatives;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An answer as blocks of rules with seams between them, each rule split into symbols. */
final class Outline {
    static final int MOST_RULES = 2_000;
    private static final int MOST_SYMBOLS = 40_000;
    private static final int LONGEST_BODY = 1_000;

    final List<Block> blocks = new ArrayList<>();

    /** The rules that stand in sentences, comments and brackets. */
    final List<RuleLine> asides = new ArrayList<>();

    final List<Line> declarations = new ArrayList<>();
    final List<Line> guesses = new ArrayList<>();
    final Splitter splitter;

    /** Whether there is anything here but rules and blank lines. */
    boolean hasWords;

    /** What becomes of the signs of EBNF. */
    enum Notation {
        /** They are signs like any others. */
        PLAIN,
        EBNF,
        /** Where they could pass for terminals, the rule is broken. */
        EBNF_REFUSED
    }

    /** Rules that stand together. */
    static final class Block {
        final int firstLine;

        /** The last words before it, or nothing if the seam is only blank. */
        final String label;

        final List<RuleLine> lines = new ArrayList<>();
        final List<Statement.Broken> broken = new ArrayList<>();

        /** The line that says that the language is empty, if that is all of this block. */
        Optional<Line> saysEmpty = Optional.empty();

        Block(int firstLine, String label) {
            this.firstLine = firstLine;
            this.label = label;
        }

        /** One word between two grammars, with no colon, may offer a choice. */
        boolean isOffered() {
            return !label.isEmpty() && label.chars().allMatch(Character::isLetter);
        }
    }

    private final Optional<Ebnf> ebnf;
    private Optional<Line> start = Optional.empty();
    private boolean isAtASeam = true;
    private String label = "";
    private int symbols;
    private int count;

    Outline(List<Statement> statements, Vocabulary vocabulary, Notation notation) {
        List<Statement.Rules> all = statements.stream()
                .filter(Statement.Rules.class::isInstance)
                .map(Statement.Rules.class::cast)
                .toList();
        splitter = new Splitter(
                vocabulary,
                all.stream().map(rules -> rules.head().text()).distinct().toList());
        ebnf = Optional.of(notation)
                .filter(own -> own != Notation.PLAIN && all.stream().anyMatch(Ebnf::mayBeIn))
                .map(own -> new Ebnf(all, vocabulary, splitter, own == Notation.EBNF));
        Alternatives alternatives = new Alternatives(vocabulary, splitter);
        List<List<Line>> bodies = new ArrayList<>();
        List<Set<String>> notes = new ArrayList<>();
        List<Line> own = new ArrayList<>();
        for (Statement.Rules rules : all) {
            List<Line> cut = new ArrayList<>();
            Set<String> noted = new LinkedHashSet<>();
            rules.rightSide().forEach(piece -> cut.addAll(alternatives.of(piece, noted)));
            own.addAll(rules.standing().isOwn() ? cut : List.of());
            bodies.add(cut);
            notes.add(noted);
        }
        boolean spaced = splitter.isSpaced(own);
        for (Statement statement : statements) {
            if (statement instanceof Statement.Rules rules) {
                add(rules, bodies.get(count), spaced, notes.get(count));
                count++;
            } else {
                add(statement);
            }
        }
    }

    /** The name on the last start line. */
    Optional<Line> start() {
        return start;
    }

    static List<RuleLine> lines(List<Block> blocks) {
        List<RuleLine> lines = new ArrayList<>();
        blocks.forEach(block -> lines.addAll(block.lines));
        return lines;
    }

    private void add(Statement statement) {
        if (statement instanceof Statement.Break seam) {
            boolean isWords = seam.line().text().chars().anyMatch(Character::isLetterOrDigit);
            isAtASeam = true;
            hasWords |= isWords;
            label = isWords ? seam.line().text() : label;
        } else if (statement instanceof Statement.Declaration declaration) {
            declarations.add(declaration.line());
            start = declaration.start().or(() -> start);
        } else if (statement instanceof Statement.Guess guess) {
            guesses.add(guess.line());
        } else if (statement instanceof Statement.Broken broken) {
            block(broken.where()).broken.add(broken);
        } else if (statement instanceof Statement.NoRules none) {
            isAtASeam = true;
            block(none.line()).saysEmpty = Optional.of(none.line());
            isAtASeam = true;
        }
    }

    private void add(Statement.Rules rules, List<Line> bodies, boolean spaced, Set<String> notes) {
        Symbol head = splitter.variable(rules.head().text());
        hasWords |= rules.standing() != Statement.Standing.ALONE;
        List<Draft> drafts;
        try {
            drafts = ebnf.flatMap(reader -> reader.read(head, rules, spaced, notes))
                    .map(expanded -> drafts(expanded, rules))
                    .orElseGet(() -> plain(head, rules, bodies, spaced, notes));
        } catch (Unreadable e) {
            if (rules.standing().isOwn()) {
                add(new Statement.Broken(placeOf(e, rules), e.sentence()));
            }
            return;
        }
        drafts.forEach(this::limit);
        (rules.standing().isOwn() ? block(rules.head()).lines : asides)
                .add(new RuleLine(head, drafts, rules.text(), rules.standing(), notes, count));
    }

    private List<Draft> drafts(Ebnf.Expanded expanded, Statement.Rules rules) {
        guesses.addAll(expanded.isAGuess() ? rules.text() : List.of());
        return expanded.drafts();
    }

    private List<Draft> plain(
            Symbol head, Statement.Rules rules, List<Line> bodies, boolean spaced, Set<String> notes) {
        for (Line piece : rules.rightSide()) {
            if (rules.standing().isOwn() && Ebnf.mayPassForPlain(piece)) {
                guesses.add(piece);
            }
        }
        List<Draft> drafts = new ArrayList<>();
        for (Line body : bodies) {
            List<Splitter.Run> runs = splitter.runs(body, spaced, notes);
            drafts.add(new Draft(new Rule(head, Splitter.first(runs)), body, runs));
        }
        return drafts;
    }

    private static Line placeOf(Unreadable complaint, Statement.Rules rules) {
        return complaint
                .span()
                .map(span -> new Line(span.file(), span.line(), span.source()).part(span.from(), span.to()))
                .orElse(rules.head());
    }

    private void limit(Draft draft) {
        symbols += 1 + draft.rule().body().length();
        if (draft.rule().body().length() > LONGEST_BODY) {
            throw new Unreadable(draft.body(), "This body is longer than the limit of 1,000 symbols.");
        }
        if (symbols > MOST_SYMBOLS) {
            throw new Unreadable(draft.body(), "The answer is larger than the limit of 2,000 rules or 40,000 symbols.");
        }
    }

    private Block block(Line line) {
        if (isAtASeam) {
            blocks.add(new Block(line.number(), label));
            label = "";
            isAtASeam = false;
        }
        return blocks.get(blocks.size() - 1);
    }
}
