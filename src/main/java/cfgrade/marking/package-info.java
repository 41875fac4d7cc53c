/** Assignments and submissions to results, for one student or a class. */
@NullMarked
package cfgrade.marking;

import org.jspecify.annotations.NullMarked;
