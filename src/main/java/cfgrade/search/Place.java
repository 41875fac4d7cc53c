package cfgrade.search;

import cfgrade.locate.Range;

/**
 * Lines that something ties to an exercise.
 *
 * @param style what the labels of one list share
 */
record Place(Range range, Tie tie, String style) {}
