package cfgrade.document.office;

import java.util.function.IntPredicate;

/** Cuts RTF into braces, control words and text. */
final class RtfTokens {
    private final byte[] bytes;
    private int at;

    /** One token. The value is a byte of text, or a control word's number, which is 1 if it has none. */
    record Token(Kind kind, String word, int value) {}

    enum Kind {
        OPEN,
        CLOSE,
        WORD,
        BYTE
    }

    RtfTokens(byte[] bytes) {
        this.bytes = bytes;
    }

    boolean hasNext() {
        while (at < bytes.length && (bytes[at] == '\r' || bytes[at] == '\n')) {
            at++;
        }
        return at < bytes.length;
    }

    Token next() {
        int c = bytes[at++] & 0xFF;
        return c == '\\' ? control() : new Token(c == '{' ? Kind.OPEN : c == '}' ? Kind.CLOSE : Kind.BYTE, "", c);
    }

    private Token control() {
        String word = take(c -> c < 128 && Character.isLetter(c), 32);
        if (word.isEmpty()) {
            int sign = bytes[at++] & 0xFF;
            return switch (sign) {
                case '\'' -> new Token(Kind.BYTE, "", Integer.parseInt(take(c -> true, 2), 16));
                case '\\', '{', '}' -> new Token(Kind.BYTE, "", sign);
                case '\r', '\n' -> new Token(Kind.WORD, "par", 1);
                default -> new Token(Kind.WORD, Character.toString(sign), 1);
            };
        }
        String number = take(c -> c == '-', 1) + take(Character::isDigit, 12);
        take(c -> c == ' ', 1);
        int value = number.isEmpty() || number.equals("-") ? 1 : (int) Long.parseLong(number);
        if (word.equals("bin")) {
            at += Math.max(0, Math.min(value, bytes.length - at));
        }
        return new Token(Kind.WORD, word, value);
    }

    private String take(IntPredicate wanted, int most) {
        StringBuilder taken = new StringBuilder();
        while (at < bytes.length && taken.length() < most && wanted.test(bytes[at] & 0xFF)) {
            taken.append((char) (bytes[at++] & 0xFF));
        }
        return taken.toString();
    }
}
