/** Where each answer is: fits a document's labels to the exercises' ids. */
@NullMarked
package cfgrade.locate;

import org.jspecify.annotations.NullMarked;
