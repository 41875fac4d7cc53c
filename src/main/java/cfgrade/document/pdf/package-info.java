/** Typed PDFs: from glyphs and strokes on a page back to lines of text, tables, graphs and pictures. */
@NullMarked
package cfgrade.document.pdf;

import org.jspecify.annotations.NullMarked;
