/** Typed PDFs: from glyphs and strokes on a page back to lines of text and pictures. */
@NullMarked
package cfgrade.document.pdf;

import org.jspecify.annotations.NullMarked;
