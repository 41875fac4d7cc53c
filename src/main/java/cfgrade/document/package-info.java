/** What is in a file: bytes to a tree of blocks, one class a format. It knows nothing of exercises. */
@NullMarked
package cfgrade.document;

import org.jspecify.annotations.NullMarked;
