package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Which layers of a PDF are on when it is opened. The library tells layers by their names, which may be the same. */
final class Layers {
    private static final int DEEPEST = 8;

    private final COSDictionary catalog;
    private final Budget steps;
    private final IdentityHashMap<COSBase, Boolean> listed = new IdentityHashMap<>();
    private boolean areListed;
    private boolean areOthersOn = true;

    Layers(COSDictionary catalog, Budget steps) {
        this.catalog = catalog;
        this.steps = steps;
    }

    /** Whether content is shown that belongs to this layer, or to this condition on layers, or to none. */
    boolean show(@Nullable COSBase owner) {
        if (!(owner instanceof COSDictionary layer)) {
            return true;
        }
        if (!COSName.OCMD.equals(layer.getCOSName(COSName.TYPE))) {
            return isOn(layer);
        }
        if (layer.getDictionaryObject(COSName.VE) instanceof COSArray expression) {
            return holds(expression, 0);
        }
        List<COSBase> members = items(layer.getDictionaryObject(COSName.OCGS));
        return members.isEmpty()
                || switch (layer.getNameAsString(COSName.P, "AnyOn")) {
                    case "AllOn" -> members.stream().allMatch(this::isOn);
                    case "AnyOff" -> !members.stream().allMatch(this::isOn);
                    case "AllOff" -> members.stream().noneMatch(this::isOn);
                    default -> members.stream().anyMatch(this::isOn);
                };
    }

    private boolean holds(COSBase condition, int depth) {
        if (!(condition instanceof COSArray expression) || expression.size() < 2 || depth > DEEPEST) {
            return isOn(condition);
        }
        List<COSBase> parts = items(expression);
        long holding =
                parts.stream().skip(1).filter(part -> holds(part, depth + 1)).count();
        return switch (expression.getName(0, "")) {
            case "Not" -> holding == 0;
            case "And" -> holding == parts.size() - 1;
            default -> holding > 0;
        };
    }

    private boolean isOn(COSBase layer) {
        if (!areListed) {
            areListed = true;
            COSDictionary all = catalog.getCOSDictionary(COSName.OCPROPERTIES);
            COSDictionary opening = all == null ? null : all.getCOSDictionary(COSName.D);
            if (opening != null) {
                areOthersOn = !COSName.OFF.equals(opening.getCOSName(COSName.BASE_STATE));
                items(opening.getDictionaryObject(COSName.ON)).forEach(on -> listed.put(on, true));
                items(opening.getDictionaryObject(COSName.OFF)).forEach(off -> listed.put(off, false));
            }
        }
        return listed.getOrDefault(layer, areOthersOn);
    }

    private List<COSBase> items(@Nullable COSBase oneOrSeveral) {
        if (!(oneOrSeveral instanceof COSArray several)) {
            return oneOrSeveral == null ? List.of() : List.of(oneOrSeveral);
        }
        steps.spend(10L * several.size());
        List<COSBase> items = new ArrayList<>();
        for (int i = 0; i < several.size(); i++) {
            if (several.getObject(i) != null) {
                items.add(several.getObject(i));
            }
        }
        return items;
    }
}
