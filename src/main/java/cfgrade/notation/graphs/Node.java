package cfgrade.notation.graphs;

import cfgrade.text.Line;
import java.util.Optional;

/** A node of a drawing. Two with one label are still two. */
public final class Node {
    private final String id;
    private final int number;
    Line label;
    Optional<Point> place = Optional.empty();
    boolean isInitial;
    boolean isAccepting;

    Node(String id, int number, Line label) {
        this.id = id;
        this.number = number;
        this.label = label;
    }

    /** Its name in the source, which is not printed. */
    public String id() {
        return id;
    }

    /** How many nodes the source has before it. */
    public int number() {
        return number;
    }

    /** With its markup, in which a printed dollar is {@code \$}. */
    public Line label() {
        return label;
    }

    public Optional<Point> place() {
        return place;
    }

    public boolean isInitial() {
        return isInitial;
    }

    public boolean isAccepting() {
        return isAccepting;
    }
}
