/** What an exercise type is, and the keys that it is made from. docs/contributing.md shows how to add one. */
@NullMarked
package cfgrade.exercise;

import org.jspecify.annotations.NullMarked;
