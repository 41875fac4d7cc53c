/** The public Java API. Every class outside this package may change without notice. */
@NullMarked
package cfgrade.grading;

import org.jspecify.annotations.NullMarked;
