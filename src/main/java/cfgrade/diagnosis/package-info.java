/** Why a grammar is wrong. Each search has a budget in steps, and none changes a mark. */
@NullMarked
package cfgrade.diagnosis;

import org.jspecify.annotations.NullMarked;
