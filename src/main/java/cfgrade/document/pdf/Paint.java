package cfgrade.document.pdf;

/**
 * What a shape is filled or stroked with.
 *
 * @param colour red, green and blue in a byte each, {@link #OTHER} or {@link #UNKNOWN}
 * @param isDirect whether the numbers of a colour are its components, as they are not in a palette or a pattern
 */
record Paint(int colour, float opacity, boolean isDirect) {
    /** Of paint that may let what is under it show through. */
    static final int UNKNOWN = -1;

    /** From a palette, which is not looked up. */
    static final int OTHER = -2;

    static final int WHITE = 0xFFFFFF;
    static final Paint BLACK = new Paint(0, 1, true);

    /** Colours this near, of 255, look alike. */
    private static final int ALIKE = 6;

    /** @param first the colour with which the space begins, which is black if it is direct */
    Paint inSpace(int first) {
        return new Paint(first, opacity, first == 0);
    }

    Paint withOpacity(float other) {
        return new Paint(colour, other, isDirect);
    }

    /** Grey; red, green and blue; or cyan, magenta, yellow and black. */
    Paint withComponents(float[] parts) {
        int mixed = switch (isDirect ? parts.length : 0) {
            case 1 -> mix(parts[0], parts[0], parts[0]);
            case 3 -> mix(parts[0], parts[1], parts[2]);
            case 4 -> mix(1 - parts[0] - parts[3], 1 - parts[1] - parts[3], 1 - parts[2] - parts[3]);
            default -> isDirect ? OTHER : colour;
        };
        return new Paint(mixed, opacity, isDirect);
    }

    static boolean lookAlike(int one, int other) {
        boolean alike = one >= 0 && other >= 0;
        for (int shift = 0; alike && shift <= 16; shift += 8) {
            alike = Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)) <= ALIKE;
        }
        return alike;
    }

    private static int mix(float red, float green, float blue) {
        return (level(red) << 16) | (level(green) << 8) | level(blue);
    }

    private static int level(float share) {
        return Math.round(255 * Math.max(0, Math.min(1, share)));
    }
}
