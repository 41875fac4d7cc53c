/** Finite automata and regular expressions, compared exactly with dk.brics.automaton. */
@NullMarked
package cfgrade.regular;

import org.jspecify.annotations.NullMarked;
