/** Finds by its mathematics each answer that the labels alone do not settle. */
@NullMarked
package cfgrade.search;

import org.jspecify.annotations.NullMarked;
