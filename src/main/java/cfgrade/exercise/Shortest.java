package cfgrade.exercise;

import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import cfgrade.language.Language;
import cfgrade.language.Words;
import cfgrade.setbuilder.SetLanguage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What an instructor is shown of a language, to see at a glance whether it is the one meant. */
public final class Shortest {
    private static final int SHOWN = 8;

    private Shortest() {}

    public static List<String> remarks(Language language, Collection<Symbol> alphabet) {
        List<String> remarks =
                new ArrayList<>(language instanceof SetLanguage ? List.of("Read as: " + language) : List.of());
        remarks.add("Shortest words: " + Prose.set(Words.inside(language, SHOWN)) + ".");
        remarks.add("Shortest non-words: " + Prose.set(Words.outside(language, alphabet, SHOWN)) + ".");
        return remarks;
    }
}
