package cfgrade.language;

import java.math.BigInteger;

/** How alike two languages are on short words: the mean, over lengths with a word, of shared words over all words. */
final class Overlap {
    /** The most for a token answer, one with a single word or only very short ones where the question has more. */
    private static final double TOKEN = 0.125;

    private double shares;
    private int lengths;
    private final Tally wanted = new Tally();
    private final Tally given = new Tally();

    private static final class Tally {
        double words;
        boolean hasLongerWords;

        void add(int length, BigInteger count) {
            words += count.doubleValue();
            hasLongerWords |= length > Limits.SHORT / 2 && count.signum() > 0;
        }
    }

    void add(int length, BigInteger wantedWords, BigInteger missing, BigInteger extra) {
        BigInteger shared = wantedWords.subtract(missing);
        BigInteger all = wantedWords.add(extra);
        if (all.signum() > 0) {
            shares += shared.doubleValue() / all.doubleValue();
            lengths++;
        }
        wanted.add(length, wantedWords);
        given.add(length, shared.add(extra));
    }

    double value() {
        boolean token = (given.words <= 1 && wanted.words > 1) || (wanted.hasLongerWords && !given.hasLongerWords);
        return lengths == 0 ? 0 : Math.min(token ? TOKEN : 1, shares / lengths);
    }
}
