/** Folders and zips as lists of entries that are safe to open, and files that are written whole. */
@NullMarked
package cfgrade.files;

import org.jspecify.annotations.NullMarked;
