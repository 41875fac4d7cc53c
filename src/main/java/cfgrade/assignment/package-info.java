/** An instructor's YAML file to exercises. */
@NullMarked
package cfgrade.assignment;

import org.jspecify.annotations.NullMarked;
