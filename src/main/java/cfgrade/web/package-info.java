/** The self-check page, served to this computer alone. */
@NullMarked
package cfgrade.web;

import org.jspecify.annotations.NullMarked;
