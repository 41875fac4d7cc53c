/** Cuts a passage into rows and cells, in the same way for every reader of a table. */
@NullMarked
package cfgrade.notation.tables;

import org.jspecify.annotations.NullMarked;
