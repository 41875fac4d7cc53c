package cfgrade.exercise.conversions;

import cfgrade.exercise.Keys;
import cfgrade.form.Form;
import cfgrade.transform.Simplification;
import cfgrade.transform.Working;

/** Remove the ε-rules. */
public final class RemoveEpsilon extends Conversion {
    public RemoveEpsilon(Keys keys) {
        super(keys, "Remove the ε-rules.", Form.EPSILON_AT_START_ONLY);
    }

    @Override
    void construct(Working working) {
        Simplification.removeEpsilon(working, keepsEmptyWord());
    }
}
