/** The textbook constructions, each with its working. */
@NullMarked
package cfgrade.transform;

import org.jspecify.annotations.NullMarked;
