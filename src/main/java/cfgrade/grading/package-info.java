/**
 * The public Java API. It is this package and {@link cfgrade.feedback.Status}; every other class may change without
 * notice.
 */
@NullMarked
package cfgrade.grading;

import org.jspecify.annotations.NullMarked;
