package org.panelwright.compiler.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.compiler.report.Report;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** Shares a picture's height among the parts of a stack, and spaces what they draw evenly. */
final class Stacking {
    /** The height of the small icons. */
    private static final int ICON_HEIGHT = 12;

    private static final int LEAST_HEIGHT = 4;
    private static final int WIDEST_GAP = 3;

    private Stacking() {}

    static Bitmap stack(Drawing.Group group, Size area, BiFunction<Drawing, Size, Bitmap> painter) {
        List<Drawing> parts = group.parts();
        int room = area.height() - (parts.size() - 1);
        int weight = parts.stream().mapToInt(Stacking::weight).sum();
        boolean labelled = parts.stream().anyMatch(Drawing.Icon.class::isInstance);
        Bitmap[] drawn = new Bitmap[parts.size()];
        // What has a height of its own goes first, then text; each leaves what it does not use to the rest.
        List<Integer> order = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> rank(parts.get(index))))
                .toList();
        for (int index : order) {
            Drawing part = parts.get(index);
            int share = Math.min(room, Math.max(ownHeight(part), room * weight(part) / weight));

            if (share < (ownHeight(part) == 0 ? LEAST_HEIGHT : 1)) {
                throw new Rejection(
                        CompilerProblem.NOT_ON_THIS_PART,
                        group.place(),
                        "this stack is too tall for " + area.height() + " pixels",
                        "take something out of it");
            }
            drawn[index] = paint(part, new Size(area.width(), share), labelled ? area.height() : 0, painter);
            room -= drawn[index].size().height();
            weight -= weight(part);
        }
        int spare = room + parts.size() - 1;
        int gap = Math.max(1, Math.min(WIDEST_GAP, (spare + 1) / (parts.size() + 1)));
        int top = (spare - gap * (parts.size() - 1)) / 2;
        Bitmap result = Bitmap.blank(area);
        for (Bitmap each : drawn) {
            result = result.overlay(each, 0, top);
            top += each.size().height() + gap;
        }
        return result;
    }

    /** The label of an icon keeps to a third of the height if it can, so that neighbouring keys match. */
    private static Bitmap paint(
            Drawing part, Size share, int labelledHeight, BiFunction<Drawing, Size, Bitmap> painter) {
        if (labelledHeight > 0 && part instanceof Drawing.Text) {
            Size modest = new Size(share.width(), Math.min(share.height(), labelledHeight / 3));
            Optional<Bitmap> label = new Report(List.of()).attempt(() -> painter.apply(part, modest));
            if (label.isPresent()) {
                return withoutEmptyRows(label.get());
            }
        }
        // A bar keeps its height, or the stack would shift as it empties.
        return part instanceof Drawing.Bar ? painter.apply(part, share) : withoutEmptyRows(painter.apply(part, share));
    }

    private static int rank(Drawing part) {
        return ownHeight(part) > 0 ? 0 : part instanceof Drawing.Text ? 1 : 2;
    }

    private static int ownHeight(Drawing part) {
        if (part instanceof Drawing.Pixels pixels) {
            return pixels.bitmap().size().height();
        }
        if (part instanceof Drawing.Text text && text.font().isPresent()) {
            return text.lines().size() * (text.font().get().height() + 1);
        }
        return part instanceof Drawing.Icon ? ICON_HEIGHT : 0;
    }

    private static int weight(Drawing part) {
        if (part instanceof Drawing.Inverted inverted) {
            return weight(inverted.inner());
        }
        if (part instanceof Drawing.Text text) {
            return 5 * Math.max(1, text.lines().size());
        }
        return part instanceof Drawing.Bar ? 4 : 7;
    }

    private static Bitmap withoutEmptyRows(Bitmap bitmap) {
        int width = bitmap.size().width();
        int[] inked = IntStream.range(0, bitmap.size().height())
                .filter(y -> IntStream.range(0, width).anyMatch(x -> bitmap.ink(x, y)))
                .toArray();
        if (inked.length == 0) {
            return Bitmap.blank(new Size(width, 0));
        }
        return bitmap.cropped(0, inked[0], new Size(width, inked[inked.length - 1] - inked[0] + 1));
    }
}
