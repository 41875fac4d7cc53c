/** The types that ask for a fact about a grammar or a language. */
@NullMarked
package cfgrade.exercise.analysis;

import org.jspecify.annotations.NullMarked;
