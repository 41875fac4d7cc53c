package cfgrade.exercise;

import cfgrade.form.Form;
import cfgrade.transform.LeftFactoring;
import cfgrade.transform.Working;

/** Make no two bodies of a variable begin with the same symbol. */
final class LeftFactor extends Conversion {
    LeftFactor(Keys keys) {
        super(keys, "Left-factor the grammar.", Form.LEFT_FACTORED);
    }

    @Override
    void construct(Working working) {
        LeftFactoring.apply(working);
    }
}
