package cfgrade.exercise.conversions;

import cfgrade.exercise.Keys;
import cfgrade.form.Form;
import cfgrade.transform.Simplification;
import cfgrade.transform.Working;

/** Remove the unit rules. */
public final class RemoveUnit extends Conversion {
    public RemoveUnit(Keys keys) {
        super(keys, "Remove the unit rules.", Form.NO_UNIT);
    }

    @Override
    void construct(Working working) {
        Simplification.removeUnits(working);
    }
}
