/**
 * Text to grammars, derivations and trees, and back. A grammar is read in stages, and positions survive each:
 * {@code Cleaner} undoes markup, {@code StatementReader} sorts the lines, {@code FinalGrammar} finds the answer among
 * the working, {@code Splitter} cuts bodies into symbols, and {@code GrammarReader} puts them together.
 */
@NullMarked
package cfgrade.notation;

import org.jspecify.annotations.NullMarked;
