/** Reads finite automata: as moves, as a table or in TikZ. */
@NullMarked
package cfgrade.notation.automata;

import org.jspecify.annotations.NullMarked;
