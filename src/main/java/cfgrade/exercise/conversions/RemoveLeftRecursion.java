package cfgrade.exercise.conversions;

import cfgrade.exercise.Keys;
import cfgrade.form.Form;
import cfgrade.transform.LeftRecursion;
import cfgrade.transform.Working;

/** Remove left recursion: direct, indirect, or behind nullable symbols. */
public final class RemoveLeftRecursion extends Conversion {
    public RemoveLeftRecursion(Keys keys) {
        super(keys, "Remove all left recursion.", Form.NO_LEFT_RECURSION);
    }

    @Override
    void construct(Working working) {
        LeftRecursion.remove(working);
    }
}
