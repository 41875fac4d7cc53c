package cfgrade.notation.grammars;

import cfgrade.notation.Ledger;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Accounts for the lines of a grammar answer, once it is settled which rules count. */
final class GrammarLedger {
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s,;.:\"]+");
    private static final Pattern EMPTY_WORD = Pattern.compile("(?i)[ελ]|eps(?:ilon)?|empty");
    private static final Pattern BECOMES = Pattern.compile(
            "(?i)\\b(?:can|may|could) (?:also )?(?:be|become|go|produce)|\\b(?:goes|rewrites) to|\\bbecomes\\b");

    private GrammarLedger() {}

    static Ledger of(Outline outline, List<Draft> counted, Vocabulary vocabulary) {
        Ledger ledger = new Ledger(List.of());
        for (Outline.Block block : outline.blocks) {
            block.drafts.forEach(draft -> ledger.working(draft.body()));
            block.broken.forEach(broken -> ledger.working(broken.where()));
        }
        outline.mentions.forEach(draft -> ledger.working(draft.body()));
        counted.forEach(draft -> ledger.used(draft.body()));
        int first =
                counted.stream().mapToInt(draft -> draft.body().number()).min().orElse(0);
        for (Line line : outline.others) {
            if (Arrows.occurIn(line.text())) {
                ledger.working(line);
            } else if (outline.blocks.size() > 1
                    && vocabulary.start().isEmpty()
                    && line.number() < first
                    && line.span().source().matches("(?i).*(?:\\bunion\\b|∪).*")) {
                // The grammars may be for the pieces of the language.
                ledger.unexplained(line, Weight.UNLIKELY);
            } else if (line.number() > first && statesARule(line.text(), outline, vocabulary)) {
                ledger.unexplained(line, Signposts.isAboutAdding(line.text()) ? Weight.UNDECIDABLE : Weight.UNLIKELY);
            } else if (line.number() > first
                    && line.text().matches(".*\\p{Lu}.*")
                    && outline.splitter.knows(line.text())) {
                ledger.unexplained(line, Weight.UNLIKELY);
            } else if (line.text().chars().anyMatch(Character::isLetter)) {
                ledger.prose(line);
            }
        }
        for (Line tail : outline.tails) {
            boolean adds = Signposts.isAboutAdding(tail.text()) || tail.text().matches("(?i)(?:or|and) .*");
            if (adds
                    && tail.number() >= first
                    && bodies(tail.text(), outline, vocabulary)
                            .anyMatch(body -> body.length() > 1 || !body.matches("\\p{Lu}"))) {
                ledger.unexplained(tail, Weight.UNDECIDABLE);
            }
        }
        return ledger;
    }

    /** As "S can also be empty" does. */
    private static boolean statesARule(String text, Outline outline, Vocabulary vocabulary) {
        return text.length() < 200
                && BECOMES.matcher(text).find()
                && bodies(text, outline, vocabulary).anyMatch(body -> body.matches("\\p{Lu}.*"))
                && bodies(text, outline, vocabulary).count() > 1;
    }

    /** The words of a sentence that could be a rule's head or body. */
    private static Stream<String> bodies(String text, Outline outline, Vocabulary vocabulary) {
        return WORD_BREAK
                .splitAsStream(text)
                .filter(word -> !word.isEmpty()
                        && (EMPTY_WORD.matcher(word).matches()
                                || (!vocabulary.hasProse(word) && outline.splitter.knows(word))));
    }
}
