/** The types that ask for a grammar of the student's own making. */
@NullMarked
package cfgrade.exercise.writing;

import org.jspecify.annotations.NullMarked;
