/** Reads grammars: a student's among their working, and an instructor's strictly. */
@NullMarked
package cfgrade.notation.grammars;

import org.jspecify.annotations.NullMarked;
