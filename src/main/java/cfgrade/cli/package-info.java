/** Arguments to calls, and results to exit codes. */
@NullMarked
package cfgrade.cli;

import org.jspecify.annotations.NullMarked;
