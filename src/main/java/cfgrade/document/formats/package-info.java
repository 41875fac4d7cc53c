/** Tells which format and which code page a file is in. */
@NullMarked
package cfgrade.document.formats;

import org.jspecify.annotations.NullMarked;
