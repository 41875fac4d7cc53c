package cfgrade.document.office;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;

/** The font table of an RTF file, which says in which code page each font's text is. */
final class RtfFonts {
    private static final int SYMBOLS = 2;
    private static final Map<Integer, String> CODE_PAGES = Map.of(
            77,
            "x-MacRoman",
            128,
            "windows-31j",
            129,
            "x-windows-949",
            134,
            "GBK",
            136,
            "x-windows-950",
            161,
            "windows-1253",
            162,
            "windows-1254",
            177,
            "windows-1255",
            204,
            "windows-1251",
            238,
            "windows-1250");

    private final Map<Integer, Integer> characterSets = new HashMap<>();
    private Charset usual = Charset.forName("windows-1252");

    void setCodePage(int number) {
        usual = Charset.isSupported("cp" + number) ? Charset.forName("cp" + number) : usual;
    }

    void setCharacterSet(int font, int characterSet) {
        characterSets.put(font, characterSet);
    }

    String decode(byte[] bytes, int font) {
        int characterSet = characterSets.getOrDefault(font, 0);
        if (characterSet != SYMBOLS) {
            String name = CODE_PAGES.get(characterSet);
            return new String(bytes, name == null ? usual : Charset.forName(name));
        }
        StringBuilder text = new StringBuilder();
        for (byte code : bytes) {
            text.append(SymbolFonts.of(code & 0xFF));
        }
        return text.toString();
    }
}
