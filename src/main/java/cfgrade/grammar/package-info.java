/** Immutable symbols, rules, grammars and trees, and the textbook analyses of them. */
@NullMarked
package cfgrade.grammar;

import org.jspecify.annotations.NullMarked;
