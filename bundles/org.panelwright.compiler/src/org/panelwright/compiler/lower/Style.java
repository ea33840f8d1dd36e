package org.panelwright.compiler.lower;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.picture.PictureFiles;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.files.Spelling;
import org.panelwright.model.PanelPackage.Literals;
import org.panelwright.model.Picture;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Fit;
import org.panelwright.pixels.Fonts;
import org.panelwright.pixels.ImageOptions;
import org.panelwright.pixels.PixelFont;

/** The options of a picture that its parts inherit. */
record Style(
        Optional<PixelFont> font, Optional<Alignment> alignment, Optional<Fit> fit, boolean dither, OptionalInt greys) {
    static final Style NONE =
            new Style(Optional.empty(), Optional.empty(), Optional.empty(), false, OptionalInt.empty());

    private static final List<String> SIDES = List.of("left", "right", "top", "bottom", "centre", "center", "middle");

    static Style of(Picture picture, PictureFiles files) {
        return new Style(
                font(picture, files),
                Optional.ofNullable(picture.getAlign()).map(words -> alignment(words, picture)),
                Optional.ofNullable(picture.getFit()).map(word -> fit(word, picture)),
                picture.isDither(),
                picture.getGreys() == null
                        ? OptionalInt.empty()
                        : OptionalInt.of(Math.max(2, Math.min(4, picture.getGreys()))));
    }

    /** This style, with what it leaves open taken from {@code fallback}. */
    Style or(Style fallback) {
        return new Style(
                font.or(fallback::font),
                alignment.or(fallback::alignment),
                fit.or(fallback::fit),
                dither || fallback.dither,
                greys.isPresent() ? greys : fallback.greys);
    }

    Alignment aligned() {
        return alignment.orElse(Alignment.CENTRED);
    }

    ImageOptions imageOptions() {
        return new ImageOptions(fit.orElse(Fit.CONTAIN), aligned(), dither);
    }

    private static Optional<PixelFont> font(Picture picture, PictureFiles files) {
        if (picture.getFontFile() != null) {
            OptionalInt height =
                    picture.getFontSize() == null ? OptionalInt.empty() : OptionalInt.of(picture.getFontSize());
            return Optional.of(
                    files.font(picture.getFontFile(), height, Places.of(picture, Literals.PICTURE__FONT_FILE)));
        }
        return Optional.ofNullable(picture.getFont())
                .map(name -> Fonts.named(name)
                        .orElseThrow(() -> unknown(
                                "font",
                                name,
                                Fonts.builtIn().stream().map(PixelFont::name).toList(),
                                picture,
                                Literals.PICTURE__FONT)));
    }

    private static Fit fit(String word, Picture picture) {
        List<String> known = Stream.of(Fit.values())
                .map(fit -> fit.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!known.contains(word.toLowerCase(Locale.ROOT))) {
            throw unknown("fit", word, known, picture, Literals.PICTURE__FIT);
        }
        return Fit.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static Alignment alignment(String written, Picture picture) {
        List<String> words = List.of(written.toLowerCase(Locale.ROOT).split("\\s*-\\s*"));
        for (String word : words) {
            if (!SIDES.contains(word)) {
                throw unknown("alignment", word, SIDES, picture, Literals.PICTURE__ALIGN);
            }
        }
        return new Alignment(
                words.contains("left")
                        ? Alignment.Horizontal.LEFT
                        : words.contains("right") ? Alignment.Horizontal.RIGHT : Alignment.Horizontal.CENTRE,
                words.contains("top")
                        ? Alignment.Vertical.TOP
                        : words.contains("bottom") ? Alignment.Vertical.BOTTOM : Alignment.Vertical.MIDDLE);
    }

    private static Rejection unknown(String noun, String word, List<String> known, Picture picture, EAttribute option) {
        return new Rejection(
                CompilerProblem.BAD_OPTION,
                Places.of(picture, option),
                "unknown " + noun + " '" + word + "'",
                Spelling.suggest(word, known, "use one of " + String.join(", ", known)));
    }
}
