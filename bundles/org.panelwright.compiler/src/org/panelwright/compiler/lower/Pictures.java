package org.panelwright.compiler.lower;

import static org.panelwright.compiler.report.Rejection.sound;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Light;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Term;
import org.panelwright.machine.Variable;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.model.BarPicture;
import org.panelwright.model.Expression;
import org.panelwright.model.GroupPicture;
import org.panelwright.model.IconPicture;
import org.panelwright.model.ImagePicture;
import org.panelwright.model.Lighting;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.Picture;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.PictureReference;
import org.panelwright.model.PixelsPicture;
import org.panelwright.model.TextPicture;
import org.panelwright.pixels.Bitmap;

/** Lowers pictures and backlights. */
final class Pictures {
    private static final int MOST_PARTS = 256;
    private static final int LARGEST_SIDE = 256;

    private final Context context;
    private final Set<Picture> used = new HashSet<>();

    Pictures(Context context) {
        this.context = context;
    }

    /** A blank one when the picture is wrong, so that the rest of its state is still checked. */
    Drawing lowerOrBlank(Picture picture, Bindings bindings) {
        return context.report
                .attempt(() -> lower(picture, bindings))
                .orElseGet(() -> Drawing.blank(Places.of(picture)));
    }

    Drawing lower(Picture picture, Bindings bindings) {
        return new Walk().lower(new Meaning.Art(picture, bindings, ""), Style.NONE, Style.NONE);
    }

    boolean isUsed(PictureDeclaration declaration) {
        return used.contains(declaration.getPicture());
    }

    /** A picture passed to a state. It is lowered where it is shown, with the options given there. */
    Meaning.Art argument(Picture picture, Bindings bindings) {
        String text = NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(picture));
        boolean open = bindings.meanings().keySet().stream().anyMatch(parameter -> text.contains(parameter.getName()));
        return new Meaning.Art(picture, bindings, open ? text + bindings.describe() : text);
    }

    /** The backlight, or {@code otherwise} when it is left out or wrong. */
    Lights lights(Lighting lighting, Bindings bindings, Lights otherwise) {
        return lighting == null
                ? otherwise
                : context.report.attempt(() -> lights(lighting, bindings)).orElse(otherwise);
    }

    Lights lights(Lighting lighting, Bindings bindings) {
        Light on = light(lighting.getOn(), bindings);
        return new Lights(on, lighting.getOff() == null ? on : light(lighting.getOff(), bindings));
    }

    private Light light(Expression expression, Bindings bindings) {
        Meaning meaning = context.expressions.meaning(expression, bindings);
        Function<String, Light> byName = word -> new Light.ByName(
                Colour.named(word)
                        .orElseThrow(() -> Expressions.mismatch("a colour", new Meaning.Word(word), expression)),
                Places.of(expression));
        if (meaning instanceof Meaning.Word word) {
            return byName.apply(word.text());
        }
        if (meaning instanceof Meaning.Tint tint) {
            return new Light.Nearest(tint.rgb());
        }
        if (meaning instanceof Meaning.Value value && value.domain() instanceof Domain.Choice choice) {
            return new Light.Picked(
                    value.term(), choice.symbols().stream().map(byName).toList());
        }
        if (!(meaning instanceof Meaning.Value value
                && value.domain() instanceof Domain.Range
                && value.term() instanceof Term.Constant code)) {
            throw Expressions.mismatch("a colour, or a variable whose values are colours", meaning, expression);
        }
        if (code.value() < 0 || code.value() > 0xFF || (code.value() & 3) != 3) {
            throw new Rejection(
                    CompilerProblem.BAD_VALUE,
                    Places.of(expression),
                    String.format(
                            "0x%02X is not an LED code, which is one byte with its two lowest bits set", code.value()),
                    String.format("use 0x%02X, or a colour's name", code.value() & 0xFF | 3));
        }
        return new Light.Exact(new BacklightCode((int) code.value()));
    }

    /** The descent through one picture, which notices cycles and runaway size. */
    private final class Walk {
        private final List<Meaning.Art> trail = new ArrayList<>();
        private int parts;

        /** Options beside a picture's name overrule its own; those of a group only fill in. */
        Drawing lower(Meaning.Art art, Style overruling, Style inherited) {
            Picture picture = art.picture();
            Place place = Places.of(picture);
            if (trail.contains(art)) {
                throw new Rejection(CompilerProblem.CYCLE, place, "this picture contains itself", "break the cycle");
            }
            if (++parts > MOST_PARTS) {
                throw new Rejection(
                        CompilerProblem.TOO_COMPLEX,
                        Places.of(trail.get(0).picture()),
                        "this picture has more than the limit of " + MOST_PARTS + " parts",
                        "draw it as one image");
            }
            if (picture.getGreys() != null && context.board.isKit()) {
                throw new Rejection(
                        CompilerProblem.NOT_ON_A_KIT, place, "a kit cannot show grey", "use 'dither' instead");
            }
            used.add(picture);
            trail.add(art);
            Style own = overruling.or(Style.of(picture, context.files));
            Drawing drawing = picture instanceof PictureReference reference
                    ? lower(
                            context.expressions.named(
                                    Meaning.Art.class, "a picture", reference.getTarget(), reference, art.bindings()),
                            own,
                            inherited)
                    : drawn(picture, art.bindings(), own.or(inherited), place);
            trail.remove(trail.size() - 1);
            return picture.isInvert() ? new Drawing.Inverted(drawing) : drawing;
        }

        private Drawing drawn(Picture picture, Bindings bindings, Style style, Place place) {
            if (picture instanceof TextPicture text) {
                return new Drawing.Text(
                        context.templates.lower(text.getLines(), text, bindings), style.font(), style.aligned(), place);
            } else if (picture instanceof ImagePicture image) {
                return new Drawing.Image(
                        context.templates.lower(image.getPath(), image, bindings),
                        style.imageOptions(),
                        style.greys().orElse(2),
                        place);
            } else if (picture instanceof IconPicture icon) {
                return new Drawing.Icon(
                        context.templates.lower(icon.getIcon(), icon, bindings), style.aligned(), place);
            } else if (picture instanceof PixelsPicture pixels) {
                return new Drawing.Pixels(bitmap(pixels), style.aligned(), place);
            } else if (picture instanceof BarPicture bar) {
                Variable variable = context.expressions.variable(bar.getVariable(), bar, bindings);
                return new Drawing.Bar(new Term.Read(variable.id()), variable.domain(), style.aligned(), place);
            }
            GroupPicture group = (GroupPicture) picture;
            List<Drawing> layers = group.getLayers().stream()
                    .map(layer -> lower(new Meaning.Art(layer, bindings, ""), Style.NONE, style))
                    .toList();
            return layers.isEmpty() ? Drawing.blank(place) : new Drawing.Group(layers, group.isStacked(), place);
        }
    }

    private static Bitmap bitmap(PixelsPicture pixels) {
        List<String> rows = pixels.getRows();
        for (int i = 0; i < rows.size(); i++) {
            String row = sound(rows.get(i));
            String problem = null;
            if (row.chars().anyMatch(each -> each != '#' && each != '.' && each != ' ')) {
                problem = "this row has something other than pixels in it";
            } else if (row.length() != rows.get(0).length()) {
                problem = "this row has " + row.length() + " pixels but the first has "
                        + rows.get(0).length();
            } else if (row.length() > LARGEST_SIDE || i >= LARGEST_SIDE) {
                problem = "these pixels are far larger than any display";
            }
            if (problem != null) {
                throw new Rejection(
                        CompilerProblem.BAD_VALUE,
                        Places.of(pixels, PanelPackage.Literals.PIXELS_PICTURE__ROWS, i),
                        problem,
                        "write rows of equal length, with # for ink and . for none");
            }
        }
        return Bitmap.fromRows(rows);
    }
}
