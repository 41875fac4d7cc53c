/** What every reader returns: a value, its rivals and the text that it rests on. The readers are below. */
@NullMarked
package cfgrade.notation;

import org.jspecify.annotations.NullMarked;
