package cfgrade.search;

/** What ties some lines to an exercise besides their mathematics, from the weakest. */
enum Tie {
    NOTHING(0, "by what it says"),
    /** They are under the number of the exercise that this is a part of. */
    NUMBER(1, "by what it says, under the exercise's number"),
    QUESTION(1, "by what it says, after the question"),
    /** The label fits, but may as well count a step or a remark. */
    BARE_LABEL(3, "by its number and what it says"),
    PROMPT(8, "under the words of the question"),
    LABEL(9, "under its label");

    /** Against {@link Candidate#RIGHT}. A wrong answer under its own label outweighs a right one to another exercise. */
    final int weight;

    final String how;

    Tie(int weight, String how) {
        this.weight = weight;
        this.how = how;
    }

    boolean isAtLeast(Tie other) {
        return compareTo(other) >= 0;
    }

    boolean namesTheExercise() {
        return isAtLeast(BARE_LABEL);
    }
}
