/** Reads parse trees: in brackets, as outlines, in TikZ or drawn with slashes. */
@NullMarked
package cfgrade.notation.trees;

import org.jspecify.annotations.NullMarked;
