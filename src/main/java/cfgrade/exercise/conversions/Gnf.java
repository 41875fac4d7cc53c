package cfgrade.exercise.conversions;

import cfgrade.exercise.Keys;
import cfgrade.form.Form;
import cfgrade.transform.NormalForms;
import cfgrade.transform.Working;

/** Convert to Greibach normal form. */
public final class Gnf extends Conversion {
    public Gnf(Keys keys) {
        super(keys, "Convert the grammar to Greibach normal form.", Form.EPSILON_AT_START_ONLY, Form.GREIBACH);
    }

    @Override
    void construct(Working working) {
        NormalForms.greibach(working, keepsEmptyWord());
    }
}
