package cfgrade.notation.lists;

import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.PlainWords;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a set of symbols or of pairs. Where the set is built up in rounds, the last counts. */
public final class SetReader {
    private static final int MOST_RIVALS = 16;
    private static final Pattern PAIR = Pattern.compile("[(\\[]([^(),]+),([^(),]+)[)\\]]");
    private static final Pattern BRACED = Pattern.compile("(?<!_)\\{(?:[^{}]|\\{[^{}]*})*+}|∅");
    private static final Pattern TOPIC = Pattern.compile(
            "(?i)(\\bnot\\W+|n't\\W+|\\bnon\\W?|\\bun)?(nullable|generating|productive|reachable|useless|useful)");
    private static final Pattern DENIAL = Pattern.compile("(?i)\\bnot\\b|n't|cannot");
    private static final Pattern CLAUSE_END =
            Pattern.compile("(?i)(?:[,;.]\\s+|\\s+)(?:but|while|whereas)\\s+|[;.]\\s+");

    private final Lists lists;
    private final String topic;
    private final boolean pairs;
    private final List<Listed> sets = new ArrayList<>();

    /** What the sentences say, such as "A is nullable". */
    private final Map<Word, Span> claimed = new LinkedHashMap<>();

    private final List<Line> sentences = new ArrayList<>();

    private boolean afterBareLine;

    /** What the words beside a set say that it is. */
    private enum About {
        UNSAID,
        THE_QUESTION,
        /** As the unreachable symbols are of the useless ones. */
        PART_OF_IT,
        SOMETHING_ELSE
    }

    private record Listed(Map<Word, Span> members, About about, boolean afterOr) {}

    private SetReader(Lists lists, String topic, boolean pairs) {
        this.lists = lists;
        this.topic = topic;
        this.pairs = pairs;
    }

    /**
     * A symbol comes back as a word of one and a pair as a word of two.
     *
     * @param topic what is asked for, such as "nullable"
     */
    public static Reading<Map<Word, Span>> read(Passage passage, Vocabulary vocabulary, String topic, boolean pairs) {
        SetReader reader = new SetReader(new Lists(passage, vocabulary), topic, pairs);
        reader.lists.lines().forEach(line -> reader.readLine(reader.lists.withoutRemarks(line)));
        return reader.choose()
                .orElseThrow(() -> new Unreadable(
                        passage.span(),
                        "I find no set here. Write it as " + (pairs ? "`(A, B) (B, C)`" : "`{A, B}`") + " or `none`."));
    }

    private void readLine(Line line) {
        List<MatchResult> braced = BRACED.matcher(line.text()).results().toList();

        int from = 0;
        for (MatchResult set : braced) {
            String before = line.text().substring(from, set.start());
            About about = about(before
                    + (braced.size() == 1 && !TOPIC.matcher(before).find()
                            ? line.text().substring(set.end())
                            : ""));
            // In "N = N ∪ {B}" and "{A} = {A, B}" the last set is the result.
            if (from > 0 && before.matches("\\s*(?:=|[-=]+>|[→⇒])\\s*")) {
                about = sets.remove(sets.size() - 1).about();
            }
            add(line.part(set.start(), set.end()), about, before.matches("(?i).*\\b(?:or|maybe)\\b\\W*"), false);
            readLeadIn(line.part(from, set.start()));
            from = set.end();
        }
        if (braced.isEmpty()) {
            line.split(CLAUSE_END).forEach(clause -> readBare(PlainWords.upToAReason(clause, 0)));
        }
        afterBareLine = braced.isEmpty() && (afterBareLine || line.text().endsWith(","));
    }

    /** What follows a label, or a line of symbols, or a sentence such as "A and B are nullable". */
    private void readBare(Line clause) {
        int label = Math.max(
                lists.isTerminal(":") ? -1 : clause.text().lastIndexOf(':'),
                lists.isTerminal("=") ? -1 : clause.text().lastIndexOf('='));
        Line rest = clause.from(label + 1).strip();
        Line members = Lists.isEmptySet(rest) ? rest : lists.withoutProse(rest);
        About about = about(clause.text());
        boolean isBare = label < 0 && members.length() == rest.length();
        if (!Lists.isEmptySet(rest)
                && (Arrows.occurIn(clause.text()) || !members.text().matches(".*[\\p{L}\\p{N}].*"))) {
            afterBareLine = false;

        } else if (label < 0 && !isBare) {
            if (about == About.SOMETHING_ELSE) {
                lists.footprint().read(members);
            } else if (about != About.UNSAID || !DENIAL.matcher(rest.text()).find()) {
                claimed.putAll(members(members));
                sentences.add(clause);
            } else {
                lists.footprint().guess(clause);
            }
            afterBareLine = false;
        } else {
            readLeadIn(clause.part(0, label + 1));
            List<Line> choices = rest.split(Pattern.compile("\\sor\\s"));
            for (int i = 0; i < choices.size(); i++) {
                add(
                        Lists.isEmptySet(choices.get(i)) ? choices.get(i) : lists.withoutProse(choices.get(i)),
                        about,
                        i > 0,
                        isBare && afterBareLine);
            }
            if (members.length() < rest.length() && choices.size() == 1) {
                readSentence(rest);
            }
            afterBareLine = isBare;
        }
    }

    /** Words that lead straight into a set may turn it into its complement. A label is less likely to. */
    private void readLeadIn(Line words) {
        String text = words.text().strip();
        if (!lists.hasProse(words) || TOPIC.matcher(text).matches()) {
            return;
        }
        if (!text.endsWith(":") && !text.endsWith("=")) {
            readSentence(words);
        } else if (about(text) == About.UNSAID && text.contains(" ")) {
            lists.footprint().guess(words);
        }
    }

    private void readSentence(Line clause) {
        PlainWords.sentence(clause, lists.footprint());
        TOPIC.matcher(clause.text())
                .results()
                .forEach(topic -> lists.footprint().read(clause.part(topic.start(), topic.end())));
    }

    private void add(Line members, About about, boolean afterOr, boolean continues) {
        if (continues && !sets.isEmpty()) {
            sets.get(sets.size() - 1).members().putAll(members(members));
        } else {
            sets.add(new Listed(members(members), about, afterOr));
        }
    }

    private About about(String words) {
        List<String> named = TOPIC.matcher(words)
                .results()
                .map(found -> (found.group(1) == null ? "" : "not ")
                        + found.group(2).toLowerCase(Locale.ROOT).replace("productive", "generating"))
                .map(name -> name.replace("not useful", "useless"))
                .toList();
        if (named.isEmpty() || named.contains(topic)) {
            return named.isEmpty() ? About.UNSAID : About.THE_QUESTION;
        }
        return topic.equals("useless")
                        && List.of("not generating", "not reachable").containsAll(named)
                ? About.PART_OF_IT
                : About.SOMETHING_ELSE;
    }

    private Optional<Reading<Map<Word, Span>>> choose() {
        List<Listed> own = sets.stream()
                .filter(set -> set.about() == About.THE_QUESTION || set.about() == About.UNSAID)
                .toList();
        sets.stream()
                .filter(set -> set.about() == About.PART_OF_IT && own.isEmpty())
                .forEach(set -> claimed.putAll(set.members()));
        if (own.isEmpty()) {
            sentences.forEach(this::readSentence);
            boolean any = !claimed.isEmpty() || sets.stream().anyMatch(set -> set.about() == About.PART_OF_IT);
            return any ? Optional.of(lists.footprint().reading(claimed)) : Optional.empty();
        }
        Listed last = own.get(own.size() - 1);
        List<Rival<Map<Word, Span>>> rivals = new ArrayList<>();
        Map<Word, Span> all = new LinkedHashMap<>(claimed);
        own.forEach(set -> all.putAll(set.members()));
        String doubt = "There are several sets, and it is not clear which is the answer.";
        for (Listed earlier : own.subList(Math.max(0, own.size() - MOST_RIVALS), own.size() - 1)) {
            // A round only adds members, and a set without a name is working for the one that has the question's.
            boolean isWorking =
                    last.members().keySet().containsAll(earlier.members().keySet())
                            || earlier.about().compareTo(last.about()) < 0;
            rivals.add(Rival.of(
                    earlier.members(), isWorking && !last.afterOr() ? Weight.UNLIKELY : Weight.UNDECIDABLE, doubt));
        }
        if (all.size() > last.members().size()) {
            rivals.add(Rival.of(all, last.about() == About.THE_QUESTION ? Weight.UNLIKELY : Weight.UNDECIDABLE, doubt));
        }
        if (own.size() > 1) {
            lists.note("Took the last set as your answer.");
        }
        return Optional.of(lists.footprint().reading(last.members()).withRivals(rivals));
    }

    private Map<Word, Span> members(Line text) {
        lists.footprint().read(text);
        Map<Word, Span> members = new LinkedHashMap<>();
        if (!pairs) {
            lists.symbols(text).forEach((symbol, item) -> members.put(Word.of(symbol), item.span()));
            return members;
        }
        if (!Lists.isEmptySet(text) && !text.remove(PAIR).text().matches("[\\s,;.{}]*")) {
            throw new Unreadable(text, "I cannot read these as pairs. Write each as `(A, B)`.");
        }
        for (MatchResult match : PAIR.matcher(text.text()).results().toList()) {
            Word first = lists.word(text.part(match.start(1), match.end(1)));
            Word second = lists.word(text.part(match.start(2), match.end(2)));
            Line pair = text.part(match.start(), match.end());
            if (first.length() != 1 || second.length() != 1) {
                throw new Unreadable(pair, "A pair has one variable on each side of its comma.");
            }
            members.put(first.then(second), pair.span());
        }
        return members;
    }
}
