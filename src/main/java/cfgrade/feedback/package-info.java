/** What is said about an answer: its status, and findings turned into sentences. */
@NullMarked
package cfgrade.feedback;

import org.jspecify.annotations.NullMarked;
