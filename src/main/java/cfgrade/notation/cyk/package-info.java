/** Reads CYK tables. */
@NullMarked
package cfgrade.notation.cyk;

import org.jspecify.annotations.NullMarked;
