/** Results to CSV, text, HTML and the formats of CI services. Each report is one class. */
@NullMarked
package cfgrade.report;

import org.jspecify.annotations.NullMarked;
