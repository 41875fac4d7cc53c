package cfgrade.exercise;

import cfgrade.form.Form;
import cfgrade.transform.NormalForms;
import cfgrade.transform.Working;

/** Convert to Greibach normal form. */
final class Gnf extends Conversion {
    Gnf(Keys keys) {
        super(keys, "Convert the grammar to Greibach normal form.", Form.EPSILON_AT_START_ONLY, Form.GREIBACH);
    }

    @Override
    void construct(Working working) {
        NormalForms.greibach(working, keepsEmptyWord());
    }
}
