/** Lines of a user's file, which remember their place however they are cut and rewritten. */
@NullMarked
package cfgrade.text;

import org.jspecify.annotations.NullMarked;
