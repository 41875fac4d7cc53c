package cfgrade.notation.symbols;

import cfgrade.text.Line;
import java.text.Normalizer;

/** Replaces look-alike characters by the plain ones, except those that the exercise itself uses. */
public final class Characters {
    private Characters() {}

    /** For text that belongs to no exercise, such as a heading. */
    public static Line plain(Line line) {
        return plain(line, Vocabulary.NONE);
    }

    public static Line plain(Line line, Vocabulary vocabulary) {
        String text = line.text();
        Line.Editor editor = null;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            int end = i + Character.charCount(c);
            if ((c < ' ' || c > '~') && c != 'ε' && c != '→' && !vocabulary.knows(c)) {
                String script = script(c);
                while (!script.isEmpty()
                        && end < text.length()
                        && script(text.charAt(end)).equals(script)) {
                    end++;
                }
                editor = editor == null ? line.edit() : editor;
                editor.replace(
                        i,
                        end,
                        script.isEmpty()
                                ? plain(c, vocabulary)
                                : script + "{" + compatible(text.substring(i, end)) + "}");
            }
            i = end;
        }
        return editor == null ? line : editor.finish();
    }

    /** The index of the first character that stands for a glyph of no known meaning, or -1. */
    public static int unknownSign(Line line) {
        for (int i = 0; i < line.length(); i++) {
            char c = line.text().charAt(i);
            if (c == '\uFFFD' || (c >= '\uE000' && c <= '\uF8FF' && !Spellings.LOOK_ALIKES.containsKey((int) c))) {
                return i;
            }
        }
        return -1;
    }

    /** Chinese and Japanese put no space between a word and a formula. A name in angle brackets stays whole. */
    public static Line wordsApart(Line line, Vocabulary vocabulary) {
        String text = line.text();
        Line.Editor editor = null;
        for (int i = 1; i < text.length() && !vocabulary.isOpen(); i++) {
            boolean meet = isIdeograph(text.charAt(i - 1), vocabulary) != isIdeograph(text.charAt(i), vocabulary);
            if (meet && " <>".indexOf(text.charAt(i - 1)) < 0 && " <>:,".indexOf(text.charAt(i)) < 0) {
                editor = editor == null ? line.edit() : editor;
                editor.replace(i, i + 1, " " + text.charAt(i));
            }
        }
        return editor == null ? line : editor.finish();
    }

    private static boolean isIdeograph(char c, Vocabulary vocabulary) {
        return c >= 0x3040 && c <= 0x9FFF && !vocabulary.knows(c);
    }

    private static String plain(int c, Vocabulary vocabulary) {
        String known = Spellings.LOOK_ALIKES.get(c);
        int foreign = Spellings.FOREIGN_LETTERS.indexOf(c);
        if (known != null) {
            return known;
        }
        if (Character.getType(c) == Character.FORMAT || (c >= 0xFE00 && c <= 0xFE0F) || c == 0 || c == 0x1A) {
            return "";
        }
        if (foreign >= 0 && !vocabulary.isOpen()) {
            return Spellings.LATIN_LETTERS.substring(foreign, foreign + 1);
        }
        return compatible(Character.toString(c));
    }

    private static String compatible(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    /** "_" for a subscript, "^" for a superscript, and otherwise nothing. */
    private static String script(int c) {
        if ((c >= 0x2080 && c <= 0x209C) || (c >= 0x1D62 && c <= 0x1D65) || c == 0x2C7C) {
            return "_";
        }
        return (c >= 0x2070 && c <= 0x207F) || "¹²³ᵖᵐᵏʲᴿ".indexOf(c) >= 0 ? "^" : "";
    }
}
