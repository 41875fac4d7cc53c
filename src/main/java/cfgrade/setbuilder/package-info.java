/** Languages in set-builder notation, and the pumping lemma on them. */
@NullMarked
package cfgrade.setbuilder;

import org.jspecify.annotations.NullMarked;
