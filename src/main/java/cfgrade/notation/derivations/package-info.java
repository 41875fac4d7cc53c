/** Reads derivations. */
@NullMarked
package cfgrade.notation.derivations;

import org.jspecify.annotations.NullMarked;
