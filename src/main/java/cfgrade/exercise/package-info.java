/** The exercise types. Each is one class here and one line in {@code Types}; docs/contributing.md shows how. */
@NullMarked
package cfgrade.exercise;

import org.jspecify.annotations.NullMarked;
