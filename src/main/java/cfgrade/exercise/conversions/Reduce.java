package cfgrade.exercise.conversions;

import cfgrade.exercise.Keys;
import cfgrade.form.Form;
import cfgrade.transform.Simplification;
import cfgrade.transform.Working;

/** Remove the useless symbols. */
public final class Reduce extends Conversion {
    public Reduce(Keys keys) {
        super(keys, "Remove the useless symbols. Write `∅` if no rule is left.", Form.REDUCED);
    }

    @Override
    void construct(Working working) {
        Simplification.reduce(working);
    }
}
