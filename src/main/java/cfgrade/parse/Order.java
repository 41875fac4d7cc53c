package cfgrade.parse;

import cfgrade.grammar.Word;
import java.util.List;
import java.util.stream.IntStream;

/** Which variable a step of a derivation may rewrite. */
public enum Order {
    ANY,
    LEFTMOST,
    RIGHTMOST;

    /** The indexes of the variables that may be rewritten next. */
    public List<Integer> places(Word form) {
        List<Integer> all = IntStream.range(0, form.length())
                .filter(i -> form.at(i).isVariable())
                .boxed()
                .toList();
        if (this == ANY || all.isEmpty()) {
            return all;
        }
        return List.of(all.get(this == LEFTMOST ? 0 : all.size() - 1));
    }
}
