package cfgrade.notation.grammars;

import cfgrade.notation.markup.Cleaner.Cleaned;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Arrows.Arrow;
import cfgrade.notation.symbols.CompoundNames;
import cfgrade.notation.symbols.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names that stand before the arrows of an answer, gathered before any line is read. */
final class Heads {
    private final Set<String> names = new HashSet<>();
    private final Set<String> compound = new HashSet<>();
    private final StringBuilder rightSides = new StringBuilder();
    private boolean usesSingleArrows;

    Heads(List<Cleaned> lines, Vocabulary vocabulary) {
        for (Cleaned cleaned : lines) {
            String text = cleaned.line().text();
            int from = 0;
            for (Arrow arrow : cleaned.isComment() ? List.<Arrow>of() : Arrows.in(text, vocabulary)) {
                String left = text.substring(from, arrow.from());
                if ((from == 0 || left.contains(",") || left.contains(";")) && addLast(left)) {
                    usesSingleArrows |= !arrow.isDouble();
                }
                rightSides.append(from == 0 ? "" : left.substring(0, Math.max(0, CompoundNames.last(left))));
                from = arrow.to();
            }
            rightSides.append(text, from == 0 ? text.length() : from, text.length());
        }
        keepTheKindsInUse();
        names.addAll(compound);
    }

    private boolean addLast(String left) {
        int plain = Arrows.lastName(left);
        int from = plain >= 0 ? plain : CompoundNames.last(left);
        if (from >= 0) {
            (plain >= 0 ? names : compound).add(left.substring(from).strip());
        }
        return from >= 0;
    }

    /** An automaton's move {@code (p, a) -> q} has brackets before its arrow too, but no body uses them. */
    private void keepTheKindsInUse() {
        if (compound.isEmpty()) {
            return;
        }
        String bodies = rightSides.toString().replace(" ", "");
        Set<String> inUse = new HashSet<>();
        compound.stream()
                .limit(100)
                .filter(name -> bodies.contains(name.replace(" ", "")))
                .forEach(name -> inUse.add(CompoundNames.opening(name)));
        compound.removeIf(name -> !CompoundNames.isDecorated(name) && !inUse.contains(CompoundNames.opening(name)));
    }

    Set<String> names() {
        return names;
    }

    boolean usesSingleArrows() {
        return usesSingleArrows;
    }

    boolean isOnARightSide(String name) {
        return rightSides.indexOf(name) >= 0;
    }

    boolean isName(String text) {
        return Arrows.isName(text) || compound.contains(text);
    }

    /** Where the name at the end of the text begins, or -1. */
    int last(String text) {
        int from = compound.isEmpty() ? -1 : CompoundNames.last(text);
        return from >= 0 && compound.contains(text.substring(from).strip()) ? from : Arrows.lastName(text);
    }
}
