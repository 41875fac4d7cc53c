/** Formats that are typed as text: one class each, with helpers for the larger ones. */
@NullMarked
package cfgrade.document.source;

import org.jspecify.annotations.NullMarked;
