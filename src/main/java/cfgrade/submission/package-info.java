/** Folders, zips and file formats to each student's answers. */
@NullMarked
package cfgrade.submission;

import org.jspecify.annotations.NullMarked;
