package org.panelwright.pixels;

import java.util.List;
import java.util.Locale;
import org.panelwright.files.Spelling;
import org.panelwright.pixels.font.Sheet;

/** The icons that ship with the product, each in a small and a large size. */
public final class Icons {
    private static final Sheet SMALL = new Sheet("icons-small");
    private static final Sheet LARGE = new Sheet("icons-large");

    private Icons() {}

    /** In alphabetical order. */
    public static List<String> names() {
        return SMALL.names().stream().sorted().toList();
    }

    /** The largest size of the icon that fits, in a bitmap of size {@code area}. The name may be in any letter case. */
    public static Bitmap draw(String name, Size area, Alignment alignment) throws PictureException {
        String key = name.toLowerCase(Locale.ROOT);
        Bitmap small = SMALL.bitmap(key)
                .orElseThrow(() -> new PictureException(
                        PictureProblem.ICON_UNKNOWN,
                        "there is no icon '" + name + "'",
                        Spelling.suggest(name, names(), "use one of " + String.join(", ", names()))))
                .trimmed();
        // The cell decides, not the ink, so that icons side by side come out in one size.
        int cell = LARGE.setting("size");
        Bitmap icon = area.holds(new Size(cell, cell))
                ? LARGE.bitmap(key).orElseThrow().trimmed()
                : small;
        if (!area.holds(icon.size())) {
            throw new PictureException(
                    PictureProblem.ICON_TOO_LARGE,
                    "icon '" + name + "' needs " + icon.size() + " pixels but has " + area,
                    "give it more room, with fewer lines of text or a smaller font");
        }
        return alignment.placeWithMargin(icon, area);
    }
}
