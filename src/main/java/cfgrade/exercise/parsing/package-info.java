/** The types that ask whether and how a word is derived. */
@NullMarked
package cfgrade.exercise.parsing;

import org.jspecify.annotations.NullMarked;
