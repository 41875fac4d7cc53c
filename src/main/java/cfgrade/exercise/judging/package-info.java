/** The judging that several types share, and the one class that turns a reading into a status. */
@NullMarked
package cfgrade.exercise.judging;

import org.jspecify.annotations.NullMarked;
