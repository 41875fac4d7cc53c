package cfgrade.exercise;

import cfgrade.form.Form;
import cfgrade.transform.NormalForms;
import cfgrade.transform.Working;

/** Convert to Chomsky normal form. */
final class Cnf extends Conversion {
    Cnf(Keys keys) {
        super(keys, "Convert the grammar to Chomsky normal form.", Form.EPSILON_AT_START_ONLY, Form.CHOMSKY);
    }

    @Override
    void construct(Working working) {
        NormalForms.chomsky(working, keepsEmptyWord());
    }
}
