/** Words against a grammar: Earley parsing, derivations and the CYK table. */
@NullMarked
package cfgrade.parse;

import org.jspecify.annotations.NullMarked;
