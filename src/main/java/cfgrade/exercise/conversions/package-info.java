/** The types that ask for a given grammar's language in another form. */
@NullMarked
package cfgrade.exercise.conversions;

import org.jspecify.annotations.NullMarked;
