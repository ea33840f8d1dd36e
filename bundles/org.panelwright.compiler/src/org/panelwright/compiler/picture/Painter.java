package org.panelwright.compiler.picture;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Face;
import org.panelwright.machine.Values;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.BarGraph;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Icons;
import org.panelwright.pixels.ImageFile;
import org.panelwright.pixels.Lettering;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;

/** Paints drawings for one part and one set of values. */
public final class Painter {
    /** Stands for the plain picture where a phase of a grey one could be asked for. */
    private static final int BLACK_AND_WHITE = -1;

    private final PictureFiles files;
    private final Part part;
    private final Values values;

    public Painter(PictureFiles files, Part part, Values values) {
        this.files = files;
        this.part = part;
        this.values = values;
    }

    /** @param frame which frame of any animated image in the drawing */
    public Face paint(Drawing drawing, int frame) {
        if (part.showsCharacters()) {
            return CharacterPainter.paint(drawing, part, values);
        }
        int greys = images(drawing).mapToInt(Drawing.Image::greys).max().orElse(2);
        List<Bitmap> phases = IntStream.range(0, greys == 2 ? 0 : greys - 1)
                .mapToObj(phase -> paint(drawing, part.size(), frame, phase))
                .toList();
        return new Face.Graphic(paint(drawing, part.size(), frame, BLACK_AND_WHITE), phases);
    }

    /** The delays of the drawing's longest animation; empty when nothing in it moves. */
    List<Duration> animation(Drawing drawing) {
        return images(drawing)
                .map(this::file)
                .filter(file -> file.frameCount() > 1)
                .max(Comparator.comparingInt(ImageFile::frameCount))
                .map(file -> IntStream.range(0, file.frameCount())
                        .mapToObj(file::delay)
                        .toList())
                .orElse(List.of());
    }

    private static Stream<Drawing.Image> images(Drawing drawing) {
        if (drawing instanceof Drawing.Group group) {
            return group.parts().stream().flatMap(Painter::images);
        }
        if (drawing instanceof Drawing.Inverted inverted) {
            return images(inverted.inner());
        }
        return drawing instanceof Drawing.Image image ? Stream.of(image) : Stream.empty();
    }

    private ImageFile file(Drawing.Image image) {
        return files.image(image.path().fill(values), image.place());
    }

    private Bitmap paint(Drawing drawing, Size area, int frame, int phase) {
        if (drawing instanceof Drawing.Inverted inverted) {
            return paint(inverted.inner(), area, frame, phase).inverted();
        }
        if (drawing instanceof Drawing.Group group) {
            if (group.stacked()) {
                return Stacking.stack(group, area, (each, share) -> paint(each, share, frame, phase));
            }
            return group.parts().stream()
                    .map(each -> paint(each, area, frame, phase))
                    .reduce(Bitmap.blank(area), (below, above) -> below.overlay(above, 0, 0));
        }
        try {
            return paintLeaf(drawing, area, frame, phase);
        } catch (PictureException e) {
            throw PictureFiles.rejection(e, drawing.place());
        }
    }

    private Bitmap paintLeaf(Drawing drawing, Size area, int frame, int phase) throws PictureException {
        if (drawing instanceof Drawing.Text text) {
            List<String> lines =
                    text.lines().stream().map(line -> line.fill(values)).toList();
            return lines.isEmpty()
                    ? Bitmap.blank(area)
                    : files.paint(
                            new PictureFiles.TextRecipe(lines, area, text.font(), text.alignment()),
                            () -> Lettering.draw(lines, area, text.font(), text.alignment()));
        }
        if (drawing instanceof Drawing.Icon icon) {
            return Icons.draw(icon.name().fill(values), area, icon.alignment());
        }
        if (drawing instanceof Drawing.Bar bar) {
            Domain domain = bar.domain();
            Size size = new Size(
                    area.width() - 2, Math.min(area.height(), part.size().height() / 2));
            long span = Math.max(1, (long) domain.high() - domain.low());
            return bar.alignment().place(BarGraph.draw(bar.value().evaluate(values) - domain.low(), span, size), area);
        }
        if (drawing instanceof Drawing.Image image) {
            ImageFile file = file(image);
            int shown = frame % file.frameCount();
            return phase == BLACK_AND_WHITE || image.greys() == 2
                    ? files.paint(
                            new PictureFiles.ImageRecipe(file, shown, area, image.options()),
                            () -> file.toBitmap(shown, area, image.options()))
                    : file.toGreyPhases(shown, area, image.options(), image.greys())
                            .get(phase % (image.greys() - 1));
        }
        Drawing.Pixels pixels = (Drawing.Pixels) drawing;
        if (!area.holds(pixels.bitmap().size())) {
            throw new Rejection(
                    CompilerProblem.NOT_ON_THIS_PART,
                    pixels.place(),
                    "these pixels are " + pixels.bitmap().size() + " but there is room for " + area,
                    "remove rows or columns");
        }
        return pixels.alignment().place(pixels.bitmap(), area);
    }
}
