/** The shapes that a grammar can be asked to have, and the rules that break them. */
@NullMarked
package cfgrade.form;

import org.jspecify.annotations.NullMarked;
