/** What word processors save: Word, OpenDocument and RTF. */
@NullMarked
package cfgrade.document.office;

import org.jspecify.annotations.NullMarked;
