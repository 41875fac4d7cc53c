/** The ways to spell arrows, ε and names, and how a run of characters splits into symbols. */
@NullMarked
package cfgrade.notation.symbols;

import org.jspecify.annotations.NullMarked;
