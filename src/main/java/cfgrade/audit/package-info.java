/** An untrusted search proposes readings of an answer, and the audit says which marks may stand. */
@NullMarked
package cfgrade.audit;

import org.jspecify.annotations.NullMarked;
