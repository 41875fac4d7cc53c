/** The files of a course: results folders, overrides, gradebooks, handouts, repositories and autograders. */
@NullMarked
package cfgrade.course;

import org.jspecify.annotations.NullMarked;
