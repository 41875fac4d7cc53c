package cfgrade.exercise.conversions;

import cfgrade.exercise.Keys;
import cfgrade.form.Form;
import cfgrade.transform.Simplification;
import cfgrade.transform.Working;

/** Remove ε-rules, unit rules and useless symbols. */
public final class Simplify extends Conversion {
    public Simplify(Keys keys) {
        super(
                keys,
                "Remove the ε-rules, the unit rules and the useless symbols.",
                Form.EPSILON_AT_START_ONLY,
                Form.NO_UNIT,
                Form.REDUCED);
    }

    @Override
    void construct(Working working) {
        Simplification.simplify(working, keepsEmptyWord());
    }
}
