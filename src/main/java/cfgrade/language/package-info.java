/** Compares languages length by length, with shared-node automata and fingerprints, without listing words. */
@NullMarked
package cfgrade.language;

import org.jspecify.annotations.NullMarked;
