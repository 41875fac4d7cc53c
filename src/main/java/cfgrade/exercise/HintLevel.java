package cfgrade.exercise;

/** How much is told of a wrong grammar: only the words, also the place, or also the fix. */
public enum HintLevel {
    WITNESS,
    LOCATE,
    REPAIR
}
