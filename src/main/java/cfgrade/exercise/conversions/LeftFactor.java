package cfgrade.exercise.conversions;

import cfgrade.exercise.Keys;
import cfgrade.form.Form;
import cfgrade.transform.LeftFactoring;
import cfgrade.transform.Working;

/** Make no two bodies of a variable begin with the same symbol. */
public final class LeftFactor extends Conversion {
    public LeftFactor(Keys keys) {
        super(keys, "Left-factor the grammar.", Form.LEFT_FACTORED);
    }

    @Override
    void construct(Working working) {
        LeftFactoring.apply(working);
    }
}
