package cfgrade.notation.symbols;

import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cuts text into symbols, knowing the exercise's and the heads of the rules. It notes the choices that it makes. */
public final class Splitter {
    private static final Pattern NAME_LIKE = Pattern.compile("\\p{Lu}[\\p{Ll}\\p{N}_{}']*");

    private final Vocabulary vocabulary;
    private final Map<String, Run> wholeRuns = new HashMap<>();
    private final Map<String, List<String>> cutBodies = new HashMap<>();
    private final Lexicon lexicon;
    private final Map<String, Lattice> lattices = new HashMap<>();

    /** A stretch without spaces and each way to split it, the one with the longest names first. */
    public record Run(String text, List<Word> splits) {}

    public Splitter(Vocabulary vocabulary) {
        this(vocabulary, List.of());
    }

    public Splitter(Vocabulary vocabulary, Collection<String> heads) {
        this.vocabulary = vocabulary;
        this.lexicon = new Lexicon(vocabulary, heads);
    }

    public Symbol variable(String name) {
        return lexicon.variable(name);
    }

    boolean isAVariable(String name) {
        Symbol known = lexicon.get(name);
        return known != null && known.isVariable();
    }

    /** The likeliest split of a word or sentential form. */
    public Word word(Line text, Collection<String> notes) {
        return text.isBlank() ? Word.EMPTY : first(runs(text, false, notes));
    }

    /** Each split of a text, up to a few. */
    public List<Word> words(Line text, Collection<String> notes) {
        List<Word> words = List.of(Word.EMPTY);
        for (Run run : runs(text, false, notes)) {
            words = words.stream()
                    .flatMap(front -> run.splits().stream().map(front::then))
                    .limit(16)
                    .toList();
        }
        return words;
    }

    public static Word first(List<Run> runs) {
        List<Symbol> symbols = new ArrayList<>();
        for (Run run : runs) {
            Word split = run.splits().get(0);
            for (int at = 0; at < split.length(); at++) {
                symbols.add(split.at(at));
            }
        }
        return new Word(symbols);
    }

    /** Whether the text is made of known symbols and nothing else. */
    public boolean knows(String text) {
        return pieces(text).stream().allMatch(piece -> lattice(piece).isKnown());
    }

    /** Whether the writer puts spaces between all symbols, so that a run is never two of them. */
    public boolean isSpaced(List<Line> bodies) {
        boolean anySpace = false;
        for (Line body : bodies) {
            List<String> pieces = pieces(body.text().strip());
            anySpace |= pieces.size() > 1;
            for (String piece : pieces) {
                if (lexicon.get(piece) == null
                        && !isUnknownName(piece)
                        && !isEpsilon(piece, true)
                        && lattice(piece).splits().get(0).length() > 1) {
                    return false;
                }
            }
        }
        return anySpace;
    }

    public List<Run> runs(Line body, boolean spaced, Collection<String> notes) {
        String text = body.text().strip();
        if (text.isEmpty() || isEpsilon(text, true)) {
            noteEpsilon(text, notes);
            return List.of();
        }
        List<Run> runs = new ArrayList<>();
        for (String piece : pieces(text)) {
            Symbol known = spaced ? lexicon.get(piece) : null;
            if (known != null) {
                runs.add(wholeRuns.computeIfAbsent(piece, unseen -> new Run(piece, List.of(Word.of(known)))));
            } else if (spaced && isUnknownName(piece)) {
                runs.add(new Run(piece, List.of(Word.of(lexicon.undefined(piece)))));
            } else if (isEpsilon(piece, false)) {
                noteEpsilon(piece, notes);
            } else {
                runs.add(split(piece, body, notes));
            }
        }
        return runs;
    }

    private Run split(String piece, Line body, Collection<String> notes) {
        Lattice lattice = lattice(piece);
        if (!lattice.isKnown()) {
            if (piece.matches(".*\\\\[A-Za-z].*") && !vocabulary.isTerminal("\\")) {
                throw new Unreadable(
                        body.strip(),
                        "I do not know the LaTeX command in " + Prose.code(piece) + ". Write the symbol itself.");
            }
            Optional<Symbol> meant = lexicon.inAnotherCase(piece);
            if (meant.isPresent()) {
                notes.add("Read " + Prose.code(piece) + " as " + Prose.code(meant.get()) + ".");
                return new Run(piece, List.of(Word.of(meant.get())));
            }
        }
        lattice.epsilonSigns().forEach(sign -> noteEpsilon(sign, notes));
        return new Run(piece, lattice.splits());
    }

    private boolean isUnknownName(String piece) {
        return !vocabulary.isOpen()
                && piece.length() > 1
                && !lattice(piece).isKnown()
                && NAME_LIKE.matcher(piece).matches()
                && !isEpsilon(piece, true)
                && lexicon.inAnotherCase(piece).isEmpty();
    }

    /** Whether a body that is only this text is empty. */
    public boolean meansEpsilon(String text) {
        return isEpsilon(text, true);
    }

    boolean isEpsilon(String text, boolean wholeBody) {
        if (text.length() > 12) {
            return false;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        boolean standIn = wholeBody && !vocabulary.isOpen() && Spellings.EPSILON_STAND_INS.contains(lower);
        return (standIn || Spellings.EPSILON_NAMES.contains(lower))
                && (text.length() == 1 ? lexicon.get(text) == null : !knows(text));
    }

    private static void noteEpsilon(String text, Collection<String> notes) {
        if (!text.equals("ε")) {
            notes.add("Read " + (text.isEmpty() ? "an empty alternative" : Prose.code(text)) + " as ε.");
        }
    }

    private Lattice lattice(String piece) {
        return lattices.computeIfAbsent(piece, text -> new Lattice(text, lexicon, vocabulary));
    }

    /** Splits at spaces, except inside a name such as {@code <bit string>}. */
    /** A body is cut twice: to see how the writer spaces, and to read it. */
    private List<String> pieces(String text) {
        return cutBodies.computeIfAbsent(text, this::cut);
    }

    private List<String> cut(String text) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i < text.length() && text.charAt(i) != ' ') {
                i = endOfUnit(text, i) - 1;
                continue;
            }
            if (i > from) {
                pieces.add(text.substring(from, i));
            }
            from = i + 1;
        }
        return pieces;
    }

    /** The index after the bracketed name or quoted terminal that begins here, or else after this character. */
    public int endOfUnit(String text, int index) {
        char c = text.charAt(index);
        if (c != '<' && c != '[' && c != '"' && c != '\'' && c != '{' && c != '(') {
            return index + 1;
        }
        int compound = lexicon.endOfCompound(text, index);
        if (compound > 0 || c == '(') {
            return Math.max(compound, index + 1);
        }
        int opener = "<[\"'{".indexOf(c);
        int close = index
                + 1
                + text.substring(index + 1, Math.min(text.length(), index + 1 + Lexicon.LONGEST_NAME))
                        .indexOf(">]\"'}".charAt(opener));
        if (close == index) {
            return index + 1;
        }
        String inside = text.substring(index + 1, close);
        boolean afterName =
                index > 0 && !Character.isWhitespace(text.charAt(index - 1)) && text.charAt(index - 1) != '|';
        boolean unit = switch (c) {
            case '{' -> index > 0 && text.charAt(index - 1) == '_' && lexicon.hasSubscripts();
            case '"', '\'' ->
                !vocabulary.isTerminal(String.valueOf(c))
                        && (vocabulary.isTerminal(inside)
                                || (vocabulary.isOpen() && !afterName && !inside.contains(" ")));
            default ->
                lexicon.get(text.substring(index, close + 1)) != null
                        || (c == '<'
                                && !vocabulary.isTerminal("<")
                                && inside.matches("\\p{L}[\\p{L}\\p{N} _-]*(?<! )"));
        };
        return unit ? close + 1 : index + 1;
    }
}
