package cfgrade.notation.grammars;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import cfgrade.notation.grammars.ListingParser.Part;
import cfgrade.notation.grammars.ListingToken.Kind;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says what the parts of a listing mean as statements of a grammar over the exercise's terminals. */
final class ListingRules {
    private static final Set<String> PRECEDENCE = Set.of("%left", "%right", "%nonassoc", "%precedence");

    private final List<Line> lines;
    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final boolean hasColons;

    /** How each head and each declared token is spelled for the splitter. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Set<String> heads = new HashSet<>();
    private final Set<String> declared = new HashSet<>();

    ListingRules(List<Part> parts, List<Line> lines, Vocabulary vocabulary) {
        this.lines = lines;
        this.vocabulary = vocabulary;
        hasColons =
                parts.stream().anyMatch(part -> part.isARule() && part.definer().equals(":"));
        parts.forEach(this::declare);
        splitter = new Splitter(vocabulary, heads);
    }

    private void declare(Part part) {
        String name = part.first().spelling();
        if (part.isARule() && !isForTheLexer(part)) {
            // Where terminals are quoted, a variable may have the name of one.
            spellings.put(name, vocabulary.isTerminal(name) ? "<" + name + ">" : name);
            heads.add(spellings.get(name));
        } else if (part.isARule()) {
            terminalNamed(name).ifPresent(terminal -> spellings.put(name, terminal));
        } else if (name.equals("%token") || PRECEDENCE.contains(name)) {
            declareTokens(part.tokens(), name.equals("%token"));
        }
    }

    /** As in {@code %token NUM PLUS "+"}. */
    private void declareTokens(List<ListingToken> tokens, boolean hasAliases) {
        for (int i = 1; i < tokens.size(); i++) {
            String name = tokens.get(i).spelling();
            if (tokens.get(i).kind() == Kind.NAME) {
                boolean isAliased = hasAliases
                        && i + 1 < tokens.size()
                        && tokens.get(i + 1).spelling().startsWith("\"");
                Optional<String> alias =
                        isAliased ? Optional.of(tokens.get(i + 1).spelling()) : Optional.empty();
                declared.add(name);
                terminalNamed(name).or(() -> alias).ifPresent(terminal -> spellings.putIfAbsent(name, terminal));
            }
        }
    }

    private Optional<String> terminalNamed(String token) {
        return vocabulary.terminals().stream()
                .map(Symbol::name)
                .filter(token::equalsIgnoreCase)
                .findFirst();
    }

    /** It says how one of the exercise's terminals is spelled, or what to skip between them. */
    private boolean isForTheLexer(Part rule) {
        String name = rule.first().spelling();
        boolean namesATerminal = name.length() > 1
                && name.chars().noneMatch(Character::isLowerCase)
                && terminalNamed(name).isPresent();
        List<ListingToken> body = rule.rightSide();
        boolean hasACommand = body.stream().anyMatch(token -> token.is("->"))
                && body.stream().anyMatch(token -> token.is("skip") || token.is("channel"));
        return rule.definer().equals(":") && (namesATerminal || hasACommand);
    }

    boolean isNamedAsATerminal(Part rule) {
        return vocabulary.isTerminal(rule.first().spelling());
    }

    boolean knowsAllOf(Part rule) {
        return isForTheLexer(rule) || firstUnknown(rule).isEmpty();
    }

    List<Statement> statements(List<Part> run) {
        List<Statement> statements = new ArrayList<>();
        for (Part part : run) {
            List<Line> text = text(part);
            if (PRECEDENCE.contains(part.first().spelling())) {
                // It settles an ambiguity that the rules still have.
                statements.add(new Statement.Guess(lines.get(part.first().row())));
            } else if (part.isARule() && !isForTheLexer(part)) {
                statements.add(rules(part, text));
            } else {
                text.forEach(piece -> statements.add(new Statement.Declaration(piece, start(part))));
            }
        }
        return statements;
    }

    private Optional<Line> start(Part part) {
        return Optional.of(part.last())
                .filter(name -> part.first().is("%start") && name.kind() == Kind.NAME)
                .map(this::renamed);
    }

    /** A piece for each line, from its first token to its last. */
    private List<Line> text(Part part) {
        List<Line> text = new ArrayList<>();
        ListingToken first = part.first();
        for (int i = 0; i < part.tokens().size(); i++) {
            ListingToken token = part.tokens().get(i);
            first = first.row() == token.row() ? first : token;
            if (i + 1 == part.tokens().size() || part.tokens().get(i + 1).row() > token.row()) {
                text.add(lines.get(token.row())
                        .part(first.column(), token.column() + token.text().length()));
                text.addAll(token.later());
            }
        }
        return text;
    }

    private Statement rules(Part rule, List<Line> text) {
        Optional<ListingToken> unknown = firstUnknown(rule);
        if (unknown.isPresent()) {
            return new Statement.Broken(
                    unknown.get().text(),
                    Prose.code(unknown.get().spelling())
                            + " has no rules and is no terminal of this exercise. Write a terminal in quotes, as `'a'`.");
        }
        List<Line> bodies = new ArrayList<>();
        List<ListingToken> body = new ArrayList<>();
        ListingToken before = rule.tokens().get(1);
        int depth = 0;
        for (ListingToken token : symbolsOf(rule)) {
            depth += Boolean.compare(isBracket(token, "([{"), isBracket(token, ")]}"));
            if (token.is("|") && depth <= 0) {
                bodies.add(body(body, before));
                body.clear();
                before = token;
            } else {
                body.add(token);
            }
        }
        bodies.add(body(body, before));
        return new Statement.Rules(renamed(rule.first()), bodies, text, Statement.Standing.ALONE);
    }

    private static boolean isBracket(ListingToken token, String brackets) {
        return token.kind() == Kind.SIGN && brackets.contains(token.spelling());
    }

    /** The right side without its actions, labels and marks. */
    private List<ListingToken> symbolsOf(Part rule) {
        List<ListingToken> tokens = rule.rightSide();
        List<ListingToken> kept = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            ListingToken token = tokens.get(i);
            String next = i + 1 < tokens.size() ? tokens.get(i + 1).spelling() : "";
            boolean isALabel = token.kind() == Kind.NAME && (next.equals("=") || next.equals("+="));
            boolean takesTheNext = token.is("%prec") || (token.is("#") && next.matches("\\p{L}\\w+"));
            if (takesTheNext || (isALabel && !isKnown(token))) {
                i++;
            } else if (!isAMark(token, rule) && !(i > 0 && isAnAlias(token, tokens.get(i - 1)))) {
                kept.add(token);
            }
        }
        return kept;
    }

    private boolean isAMark(ListingToken token, Part rule) {
        return token.kind() == Kind.ACTION
                || token.is("%empty")
                || (token.is("EOF") && !isKnown(token))
                || (token.is(",") && rule.definer().equals("="));
    }

    /** Bison names a symbol for its actions as in {@code expr[left]}. */
    private boolean isAnAlias(ListingToken token, ListingToken before) {
        return token.kind() == Kind.LETTERS
                && before.column() + before.text().length() == token.column()
                && !splitter.knows(inside(token));
    }

    private Optional<ListingToken> firstUnknown(Part rule) {
        return symbolsOf(rule).stream()
                .filter(token -> switch (token.kind()) {
                    case NAME ->
                        !isKnown(token) && !isAForgottenVariable(token) && !splitter.meansEpsilon(token.spelling());
                    case SIGN -> !"|*+?()[]{}".contains(token.spelling()) && !isKnown(token);
                    case DIRECTIVE, DEFINER -> !isKnown(token);
                    default -> false;
                })
                .findFirst();
    }

    private boolean isKnown(ListingToken token) {
        String name = token.spelling();
        return spellings.containsKey(name)
                || (!declared.contains(name) && splitter.knows(name))
                || (name.length() > 1 && terminalNamed(name).isPresent());
    }

    private boolean isAForgottenVariable(ListingToken token) {
        return token.spelling().matches("\\p{Lu}\\d?'*")
                && !declared.contains(token.spelling())
                && terminalNamed(token.spelling()).isEmpty();
    }

    /** The tokens with a space before each. No token at all is ε, at the place of the sign before. */
    private Line body(List<ListingToken> tokens, ListingToken before) {
        if (tokens.isEmpty()) {
            return before.text().withText("ε");
        }
        List<Line> rows = new ArrayList<>();
        for (int from = 0, to = 1; to <= tokens.size(); to++) {
            if (to == tokens.size() || tokens.get(to).row() > tokens.get(from).row()) {
                rows.add(row(tokens.subList(from, to)));
                from = to;
            }
        }
        return rows.stream().reduce(Line::joinedTo).orElseThrow().strip();
    }

    private Line row(List<ListingToken> tokens) {
        ListingToken last = tokens.get(tokens.size() - 1);
        int start = tokens.get(0).column();
        Line.Editor editor = lines.get(last.row())
                .part(start, last.column() + last.text().length())
                .edit();
        int done = 0;
        for (ListingToken token : tokens) {
            int end = token.column() + token.text().length() - start;
            editor.replace(done, end, (done == 0 ? "" : " ") + spelling(token));
            done = end;
        }
        return editor.finish();
    }

    private Line renamed(ListingToken name) {
        return name.is(spelling(name)) ? name.text() : name.text().withText(spelling(name));
    }

    private String spelling(ListingToken token) {
        if (token.kind() == Kind.LETTERS
                && hasColons
                && inside(token).length() > 1
                && inside(token).chars().allMatch(c -> c != '-' && vocabulary.uses(c))) {
            return letters(token);
        }
        return spellings.getOrDefault(token.spelling(), token.spelling());
    }

    /** ANTLR's {@code [ab]} is a choice of letters. */
    private String letters(ListingToken token) {
        return inside(token).chars().mapToObj(c -> "'" + (char) c + "'").collect(joining(" | ", "( ", " )"));
    }

    private static String inside(ListingToken token) {
        return token.spelling().substring(1, token.spelling().length() - 1);
    }
}
