/** Reads CYK tables. */
@NullMarked
package cfgrade.notation.tables;

import org.jspecify.annotations.NullMarked;
