/** Takes the marks of LaTeX, Markdown and Typst out of a line, as students type them into any kind of file. */
@NullMarked
package cfgrade.notation.markup;

import org.jspecify.annotations.NullMarked;
