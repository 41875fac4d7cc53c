package cfgrade.language;

import cfgrade.base.BadInput;
import cfgrade.grammar.Symbol;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Frozen slices as text, for handouts. The format is in docs/formats.md; every released version must stay readable. */
public final class SliceCodec {
    private static final String VERSION = "v1:";
    private static final int MOST_ITEMS = 1 << 21;

    private SliceCodec() {}

    public static String encode(FrozenSlices slices) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(bytes))) {
            out.writeInt(slices.alphabet().size());
            for (Symbol letter : slices.alphabet()) {
                out.writeUTF(letter.name());
            }
            out.writeInt(slices.cells.length / 3 - 2);
            for (int node = 2; node < slices.cells.length / 3; node++) {
                out.writeInt(slices.cells[3 * node]);
                out.writeInt(node - slices.cells[3 * node + 1]);
                out.writeInt(slices.cells[3 * node + 2] == 0 ? 0 : node - slices.cells[3 * node + 2]);
            }
            out.writeInt(slices.roots.length);
            for (int root : slices.roots) {
                out.writeInt(root);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return VERSION + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** Throws {@link BadInput} if the text is damaged or of a later version. White space is ignored. */
    public static FrozenSlices decode(String text) {
        String packed = text.replaceAll("\\s", "");
        if (!packed.startsWith(VERSION)) {
            throw new BadInput("These slices are in a format that this cfgrade does not know. Use a newer cfgrade.");
        }
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(packed.substring(VERSION.length())))))) {
            return read(in);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInput("The slices are damaged. Get a fresh copy of the handout.");
        }
    }

    private static FrozenSlices read(DataInputStream in) throws IOException {
        List<Symbol> alphabet = new ArrayList<>();
        for (int left = below(MOST_ITEMS, in.readInt()); left > 0; left--) {
            alphabet.add(Symbol.terminal(in.readUTF()));
        }
        int size = below(MOST_ITEMS, in.readInt()) + 2;
        int[] cells = new int[3 * size];
        for (int node = 2; node < size; node++) {
            cells[3 * node] = below(alphabet.size(), in.readInt());
            cells[3 * node + 1] = below(node, node - in.readInt());
            int distance = in.readInt();
            cells[3 * node + 2] = distance == 0 ? 0 : below(node, node - distance);
        }
        int[] roots = new int[below(MOST_ITEMS, in.readInt())];
        for (int length = 0; length < roots.length; length++) {
            roots[length] = below(size, in.readInt());
        }
        // Reading to the end is what verifies the checksum.
        if (in.read() >= 0) {
            throw new IOException("data after the end");
        }
        return new FrozenSlices(alphabet, cells, roots);
    }

    private static int below(int limit, int value) throws IOException {
        if (value < 0 || value >= limit) {
            throw new IOException("out of range");
        }
        return value;
    }
}
