/** YAML as a tree of text, with the line of everything in it. */
@NullMarked
package cfgrade.yaml;

import org.jspecify.annotations.NullMarked;
