package cfgrade.notation.grammars;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.symbols.Splitter.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ways to settle the runs that split in two ways, such as {@code 0S0} beside a variable {@code S0}. */
final class SplitChoices {
    private static final int MOST = 32;

    private SplitChoices() {}

    /** Each maps the text of a doubtful run to its split. The first takes the longest names. */
    static List<Map<String, Word>> of(List<Draft> drafts) {
        Map<String, List<Word>> doubtful = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            for (Run run : draft.runs()) {
                if (run.splits().size() > 1) {
                    doubtful.put(run.text(), run.splits());
                }
            }
        }
        if (doubtful.isEmpty()) {
            return List.of(Map.of());
        }
        Set<Map<String, Word>> choices = new LinkedHashSet<>(nameByName(doubtful));
        choices.addAll(runByRun(doubtful));
        return List.copyOf(choices);
    }

    /** A writer who uses a name consistently either always means it or never does. */
    private static List<Map<String, Word>> nameByName(Map<String, List<Word>> doubtful) {
        List<Symbol> names = doubtful.values().stream()
                .flatMap(splits -> splits.stream()
                        .flatMap(split -> split.symbols().stream())
                        .filter(symbol ->
                                !symbol.isOneCharacter() && !splits.stream().allMatch(split -> split.contains(symbol))))
                .distinct()
                .toList();
        List<Set<Symbol>> avoided = new ArrayList<>();
        for (int bits = 0; bits < Math.min(MOST, 1 << Math.min(names.size(), 8)); bits++) {
            int mask = bits;
            avoided.add(IntStream.range(0, Math.min(names.size(), 8))
                    .filter(i -> (mask >> i & 1) != 0)
                    .mapToObj(names::get)
                    .collect(Collectors.toSet()));
        }
        avoided.add(Set.copyOf(names));
        List<Map<String, Word>> choices = new ArrayList<>();
        for (Set<Symbol> unwanted : avoided) {
            Map<String, Word> choice = new LinkedHashMap<>();
            doubtful.forEach((text, splits) -> choice.put(
                    text,
                    splits.stream()
                            .filter(split -> Collections.disjoint(split.symbols(), unwanted))
                            .findFirst()
                            .orElse(splits.get(0))));
            choices.add(choice);
        }
        return choices;
    }

    private static List<Map<String, Word>> runByRun(Map<String, List<Word>> doubtful) {
        List<Map<String, Word>> choices = List.of(Map.of());
        for (Map.Entry<String, List<Word>> run : doubtful.entrySet()) {
            List<Map<String, Word>> longer = new ArrayList<>();
            for (Map<String, Word> choice : choices) {
                for (Word split : run.getValue()) {
                    Map<String, Word> extended = new LinkedHashMap<>(choice);
                    extended.put(run.getKey(), split);
                    longer.add(extended);
                }
            }
            if (longer.size() > MOST) {
                return List.of();
            }
            choices = longer;
        }
        return choices;
    }
}
