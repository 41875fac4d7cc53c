/** Small tools that know nothing of grammars: work budgets, input errors, spelling. */
@NullMarked
package cfgrade.base;

import org.jspecify.annotations.NullMarked;
