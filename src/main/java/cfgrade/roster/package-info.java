/** Who handed in what: a folder or a zip to students and their files, by the names alone. */
@NullMarked
package cfgrade.roster;

import org.jspecify.annotations.NullMarked;
