/** Reads the short answers: sets, words, inferences and names of classes. */
@NullMarked
package cfgrade.notation.lists;

import org.jspecify.annotations.NullMarked;
