/** What every reader returns: a value, its rivals and the lines that it could not explain. The readers are below. */
@NullMarked
package cfgrade.notation;

import org.jspecify.annotations.NullMarked;
