package cfgrade.exercise.conversions;

import cfgrade.exercise.Keys;
import cfgrade.form.Form;
import cfgrade.transform.NormalForms;
import cfgrade.transform.Working;

/** Convert to Chomsky normal form. */
public final class Cnf extends Conversion {
    public Cnf(Keys keys) {
        super(keys, "Convert the grammar to Chomsky normal form.", Form.EPSILON_AT_START_ONLY, Form.CHOMSKY);
    }

    @Override
    void construct(Working working) {
        NormalForms.chomsky(working, keepsEmptyWord());
    }
}
