package cfgrade.document.office;

import cfgrade.document.office.StyledText.Effect;

/** The settings between a pair of braces in RTF, which begin as those around them. */
final class RtfGroup {
    /** Where its text goes. */
    enum Target {
        TEXT,
        LABEL,
        /** The instruction of a field. */
        FIELD,
        TABLES,
        NOWHERE
    }

    Target target = Target.TEXT;
    Effect script = Effect.NONE;
    boolean struck;
    boolean hidden;
    boolean deleted;
    boolean isInACell;
    int font;
    int style;
    int heading;
    int depth;
    int fallback = 1;
    String name = "";
    String closer = "";

    Effect effect() {
        if (hidden || deleted) {
            return Effect.HIDDEN;
        }
        return struck ? Effect.STRUCK : script;
    }

    RtfGroup inner() {
        RtfGroup inner = new RtfGroup();
        inner.target = target;
        inner.script = script;
        inner.struck = struck;
        inner.hidden = hidden;
        inner.deleted = deleted;
        inner.isInACell = isInACell;
        inner.font = font;
        inner.heading = heading;
        inner.depth = depth;
        inner.fallback = fallback;
        return inner;
    }
}
