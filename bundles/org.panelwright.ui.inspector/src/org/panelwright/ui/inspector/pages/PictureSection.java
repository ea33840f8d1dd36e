package org.panelwright.ui.inspector.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelwright.authoring.Art;
import org.panelwright.authoring.FaceEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.files.Replacement;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Named;
import org.panelwright.model.Picture;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Fit;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Popups;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** What one picture is made of, and its options. */
final class PictureSection extends Section {
    private static final List<String> ALIGNMENTS =
            List.of("centre", "left", "right", "top", "bottom", "top-left", "top-right", "bottom-left", "bottom-right");

    private final FontSection fonts = new FontSection(session);

    /** Puts a picture in its place. */
    interface Setter {
        List<Replacement> set(Art art) throws Refusal;
    }

    /**
     * Where a picture stands.
     *
     * @param picture empty while the state shows nothing
     * @param before the frame that comes before it, for the onion skin
     */
    record Slot(Named owner, Optional<Picture> picture, Part part, Rgb light, Optional<Bitmap> before, Setter setter) {
        Art art() {
            return picture.map(Art::of).orElse(Art.text(""));
        }
    }

    private enum Source {
        TEXT("Text"),
        ICON("Icon"),
        BOTH("Icon+Text"),
        IMAGE("Image"),
        PIXELS("Pixels"),
        NAMED("Named");

        private final String label;

        Source(String label) {
            this.label = label;
        }

        static Optional<Source> of(Art art) {
            boolean both = art.layers().stream().map(Art::kind).toList().equals(List.of(Art.Kind.ICON, Art.Kind.TEXT));
            return switch (art.kind()) {
                case TEXT, ICON, IMAGE, PIXELS, NAMED ->
                    Optional.of(valueOf(art.kind().name()));
                case STACK -> both ? Optional.of(BOTH) : Optional.empty();
                case LAYERS, BARGRAPH -> Optional.empty();
            };
        }
    }

    /** What each source last held, so that trying another loses nothing. */
    private final Map<Source, Art> earlier = new EnumMap<>(Source.class);

    PictureSection(Session session) {
        super(session);
    }

    void forget() {
        earlier.clear();
    }

    void fill(Slot slot) {
        Art art = slot.art();
        Optional<Source> source = Source.of(art);
        source.ifPresent(each -> earlier.put(each, art));
        if (source.equals(Optional.of(Source.BOTH))) {
            earlier.put(Source.ICON, art.layers().get(0));
            earlier.put(Source.TEXT, art.layers().get(1));
        }
        if (!slot.part().showsCharacters()) {
            form.row();
            strip(
                    "source kind",
                    Strip.Style.SEGMENTS,
                    Stream.of(Source.values())
                            .map(each -> Cell.of(each.name(), each.label).selected(source.equals(Optional.of(each))))
                            .toList(),
                    id -> source.equals(Optional.of(Source.valueOf(id)))
                            ? List.of()
                            : convert(slot, Source.valueOf(id)));
        }
        form.anchor("picked");
        form.anchor("drawn");
        session.on(
                "picked",
                file -> slot.setter()
                        .set(
                                art.kind() == Art.Kind.IMAGE
                                        ? art.withWords(image(file).words())
                                        : image(file)));
        session.force(
                "drawn",
                rows -> slot.setter()
                        .set(Art.of(Art.Kind.PIXELS, rows.lines().toList())
                                .withOption("invert", art.option("invert"))));
        if (source.isEmpty()) {
            TextOnlyPage.excerpt(session, slot.picture().orElseThrow(), "Put together in the text.");
            return;
        }
        content(slot, art, source.get());
        if (!slot.part().showsCharacters()) {
            toggle(slot, art, "invert", "Swap ink and light");
        }
    }

    private void content(Slot slot, Art art, Source source) {
        switch (source) {
            case TEXT -> {
                text(art, slot.part().showsCharacters() ? slot.part().size().height() : 2, slot.setter());
                form.row(slot.part().showsCharacters() ? "Align" : "Font");
                fonts.choice(slot, art, slot.setter());
                alignment(slot, art);
            }
            case ICON -> {
                icon(art, slot.setter());
                alignment(slot, art);
            }
            case BOTH -> {
                Setter label = changed -> slot.setter().set(art.withLayer(1, changed));
                text(art.layers().get(1), 1, label);
                icon(art.layers().get(0), changed -> slot.setter().set(art.withLayer(0, changed)));
                fonts.choice(slot, art.layers().get(1), label);
            }
            case IMAGE -> image(slot, art);
            case PIXELS -> {
                form.row("Pixels");
                button("draw", Cell.of("", "Edit Pixels…").with(Glyph.PENCIL), id -> draw(slot, false));
                form.text(Bitmap.fromRows(art.words()).size().toString().replace('x', '×'), Theme.Role.MUTED);
            }
            case NAMED -> named(slot, art);
            default -> throw new IllegalStateException(source.toString());
        }
    }

    private List<Replacement> convert(Slot slot, Source to) throws Refusal {
        String name = slot.owner().getName().toUpperCase(Locale.ROOT);
        Art text = Optional.ofNullable(earlier.get(Source.TEXT))
                .filter(art -> !art.word().isEmpty())
                .orElse(Art.text(name.substring(0, Math.min(5, name.length()))));
        Art icon = earlier.getOrDefault(Source.ICON, Art.icon("power"));
        Art next = switch (to) {
            case TEXT -> text;
            case ICON -> icon;
            case BOTH -> Art.stack(Art.icon(icon.word()), Art.text(text.word()));
            case IMAGE, PIXELS, NAMED -> earlier.get(to);
        };
        if (to == Source.TEXT || to == Source.BOTH) {
            session.then(() -> session.focus(to == Source.TEXT ? "text 2" : "text 1"));
        }
        if (next != null) {
            return slot.setter().set(next);
        }
        if (to == Source.NAMED) {
            List<String> names = pictures(slot);
            return names.isEmpty() ? share(slot) : slot.setter().set(Art.of(Art.Kind.NAMED, names.subList(0, 1)));
        }
        return to == Source.IMAGE ? browse() : draw(slot, false);
    }

    private void text(Art art, int lines, Setter setter) {
        // A label of several lines keeps its tall box while one of them is being deleted.
        int shown = lines == 1 && (art.words().size() > 1 || form.find("text 3").isPresent()) ? 3 : lines;
        String key = "text " + shown;
        session.on(key, typed -> setter.set(art.withWords(typed.lines().toList())));
        form.row("Text")
                .field(key, String.join("\n", art.words()), shown)
                .describe("Text; {name} shows a variable", "")
                .live();
    }

    private void icon(Art art, Setter setter) {
        session.on("icon", name -> setter.set(art.withWords(List.of(name))));
        Popups.iconChoice(form.row("Icon"), "icon", art.word(), false);
    }

    private void alignment(Slot slot, Art art) {
        String present = art.option("align").orElse("centre");
        choice(
                "align",
                present,
                ALIGNMENTS.stream()
                        .map(each -> Cell.of(each, capitalised(each.replace('-', ' ')))
                                .selected(each.equals(present)))
                        .toList(),
                id -> slot.setter()
                        .set(art.withOption("align", Optional.of(id).filter(each -> !each.equals("centre")))));
    }

    private void toggle(Slot slot, Art art, String option, String tip) {
        boolean on = art.option(option).isPresent();
        button(
                option,
                Cell.of("", capitalised(option)).tip(tip).selected(on),
                id -> slot.setter().set(art.withOption(option, on ? Optional.empty() : Optional.of(""))));
    }

    private void image(Slot slot, Art art) {
        form.row("File");
        field(
                "path",
                art.word(),
                "The image file, relative to the design",
                "",
                typed -> slot.setter().set(art.withWords(List.of(typed.strip()))));
        strip(
                "browse",
                Strip.Style.BUTTONS,
                List.of(
                        Cell.of("file", Glyph.FOLDER, "Choose another file"),
                        Cell.of("draw", Glyph.PENCIL, "Edit its pixels")),
                id -> id.equals("file") ? browse() : draw(slot, true));
        String fit = art.option("fit").orElse("contain");
        form.row("Fit");
        choice(
                "fit",
                fit,
                Stream.of(Fit.values())
                        .map(each -> each.name().toLowerCase(Locale.ROOT))
                        .map(each -> Cell.of(each, capitalised(each)).selected(each.equalsIgnoreCase(fit)))
                        .toList(),
                id -> slot.setter()
                        .set(art.withOption("fit", Optional.of(id).filter(each -> !each.equals("contain")))));
        alignment(slot, art);
        toggle(slot, art, "dither", "Show greys as patterns, which suits photographs");
    }

    private void named(Slot slot, Art art) {
        List<Cell> cells = new ArrayList<>(options(pictures(slot), art.word()));
        Optional<Art> unnamed = Stream.of(Source.PIXELS, Source.IMAGE, Source.BOTH, Source.ICON, Source.TEXT)
                .map(earlier::get)
                .filter(Objects::nonNull)
                .findFirst();
        cells.add(Cell.of("", "New Picture"));
        form.row("Picture");
        choice(
                "picture",
                art.word(),
                cells,
                name -> name.isEmpty()
                        ? FaceEdits.nameNew(
                                        draft(),
                                        slot.picture().orElseThrow(),
                                        slot.owner().getName() + "Face",
                                        unnamed.orElse(Art.icon("star")))
                                .edits()
                        : slot.setter().set(art.withWords(List.of(name))));
        Optional<PictureDeclaration> declared = draft().find(PictureDeclaration.class, art.word());
        form.strip(
                "open picture",
                Strip.Style.BUTTONS,
                List.of(Cell.of("", "Edit")
                        .tip("Change this picture wherever it shows")
                        .enabled(declared.isPresent())));
        session.view("open picture", id -> session.open(declared));
    }

    private List<String> pictures(Slot slot) {
        return Names.visible(slot.owner(), List.of(NameKind.PICTURE)).stream()
                .filter(each -> each != slot.owner())
                .map(Named::getName)
                .toList();
    }

    private List<Replacement> share(Slot slot) throws Refusal {
        Picture picture = slot.picture()
                .orElseThrow(
                        () -> new Refusal("there is no picture to name yet", "type a text or choose an icon first"));
        return FaceEdits.name(draft(), picture, slot.owner().getName() + "Face").edits();
    }

    private Art image(String file) {
        return Art.image(draft().file(), Path.of(file));
    }

    private List<Replacement> browse() {
        Choosers.images(form.getShell(), draft().file(), false)
                .forEach(file -> session.submit("picked", file.toString()));
        return List.of();
    }

    private List<Replacement> draw(Slot slot, boolean toFile) throws Refusal {
        session.requireEditable();
        PixelEditing.open(session, slot, toFile)
                .ifPresent(drawn -> session.submit("drawn", String.join("\n", drawn.rows())));
        return List.of();
    }
}
