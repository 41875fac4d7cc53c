/** Reads drawings, in TikZ, Graphviz and Mermaid, as nodes and edges. */
@NullMarked
package cfgrade.notation.graphs;

import org.jspecify.annotations.NullMarked;
