package cfgrade.benchmark;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The baseline: the words of each length as a set of strings, remembered for each variable and each rest of a body. */
final class WordListing {
    private final Grammar grammar;
    private final Map<Word, List<Set<String>>> listed = new HashMap<>();

    WordListing(Grammar grammar) {
        this.grammar = grammar;
    }

    Set<String> words(int length) {
        return upTo(Word.of(grammar.start()), length).get(length);
    }

    private List<Set<String>> upTo(Word form, int length) {
        List<Set<String>> byLength = listed.computeIfAbsent(form, unseen -> new ArrayList<>(List.of(Set.of())));
        while (byLength.size() <= length) {
            byLength.add(list(form, byLength.size()));
        }
        return byLength;
    }

    private Set<String> list(Word form, int length) {
        Set<String> words = new HashSet<>();
        if (form.length() > 1) {
            List<Set<String>> fronts = upTo(form.part(0, 1), length - 1);
            List<Set<String>> backs = upTo(form.from(1), length - 1);
            for (int cut = 1; cut < length; cut++) {
                for (String front : fronts.get(cut)) {
                    backs.get(length - cut).forEach(back -> words.add(front + back));
                }
            }
        } else if (form.at(0).isVariable()) {
            grammar.bodiesOf(form.at(0))
                    .forEach(body -> words.addAll(upTo(body, length).get(length)));
        } else if (length == 1) {
            words.add(form.at(0).name());
        }
        return words;
    }
}
