package cfgrade.locate;

import cfgrade.text.Passage;

/** Tells an attempt at an exercise from prose and from the question's own text. It never asks whether it is right. */
public interface Substance {
    boolean isIn(String id, Passage passage);
}
