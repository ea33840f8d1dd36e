package org.panelwright.cli.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.cli.Console;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Looks;
import org.panelwright.machine.Machine;
import org.panelwright.machine.State;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Fonts;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Lettering;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;

/** Every frame of every state as a key cap with a caption, in rows. */
final class ContactSheet {
    private static final Rgb PAPER = Rgb.of(0xF3F4F6);
    private static final Rgb INK = Rgb.of(0x24292F);
    private static final int MARGIN = 20;
    private static final int CAPTION_HEIGHT = 28;
    private static final int MOST_TILES = 2500;

    /** The most pixels in a sheet; a larger one is drawn at a smaller scale. */
    private static final long MOST_PIXELS = 24_000_000;

    private record Tile(String title, String detail, Frame frame, Part part) {}

    private ContactSheet() {}

    static Raster of(Machine machine, int wantedScale, Console console) {
        List<Tile> tiles = tiles(machine).limit(MOST_TILES + 1L).toList();
        if (tiles.size() > MOST_TILES) {
            console.tell("The sheet shows only the first " + MOST_TILES + " pictures.");
            tiles = tiles.subList(0, MOST_TILES);
        }
        int scale = wantedScale;
        Size cell = cell(tiles, scale);
        while (scale > 1 && (long) cell.width() * cell.height() * tiles.size() > MOST_PIXELS) {
            cell = cell(tiles, --scale);
        }
        int columns =
                Math.min(tiles.size(), (int) Math.ceil(Math.sqrt(1.6 * tiles.size() * cell.height() / cell.width())));
        int rows = (tiles.size() + columns - 1) / columns;
        Raster sheet = new Raster(columns * cell.width() + MARGIN, rows * cell.height() + MARGIN);
        sheet.fill(PAPER);
        for (int i = 0; i < tiles.size(); i++) {
            Tile tile = tiles.get(i);
            int left = MARGIN + i % columns * cell.width();
            int top = MARGIN + i / columns * cell.height();
            int width = cell.width() - MARGIN;
            Rgb light = tile.part().lamp().light(tile.frame().backlight().on());
            Raster cap = KeyCap.paint(
                    tile.frame().face().bitmap(), light, scale, !tile.part().showsCharacters());
            sheet.blit(cap, left + (width - cap.width()) / 2, top);
            sheet.draw(caption(tile.title(), width, "medium"), left, top + cap.height() + 4, INK, 1);
            sheet.draw(caption(tile.detail(), width, "small"), left, top + cap.height() + 20, INK, 1);
        }
        return sheet;
    }

    private static Stream<Tile> tiles(Machine machine) {
        return machine.states().stream().flatMap(state -> {
            Looks.Variants variants = machine.looks().states().get(state.id().index());
            return variants.looks().entrySet().stream().flatMap(variant -> {
                // The further frames of a raw block's loop are blocks with tiles of their own.
                List<Frame> frames = variant.getValue()
                        .frames()
                        .subList(
                                0,
                                state.kind() == State.Kind.BLOCK
                                        ? 1
                                        : variant.getValue().frames().size());
                Part part = variant.getKey().part();
                return IntStream.range(0, frames.size())
                        .mapToObj(
                                index -> new Tile(state.name(), detail(frames, index, part), frames.get(index), part));
            });
        });
    }

    private static String detail(List<Frame> frames, int index, Part part) {
        Frame frame = frames.get(index);
        String light = part.lamp().describe(frame.backlight());
        return frames.size() == 1
                ? light
                : (index + 1) + "/" + frames.size() + ", " + Durations.describe(frame.duration()) + ", " + light;
    }

    private static Size cell(List<Tile> tiles, int scale) {
        List<Size> caps = tiles.stream()
                .map(tile -> tile.frame().face().bitmap().size())
                .distinct()
                .map(size -> KeyCap.size(size, scale))
                .toList();
        return new Size(
                caps.stream().mapToInt(Size::width).max().orElseThrow() + MARGIN,
                caps.stream().mapToInt(Size::height).max().orElseThrow() + CAPTION_HEIGHT + MARGIN);
    }

    /** A caption is no part of the design, so it may lose its start, and letters that the fonts lack. */
    private static Bitmap caption(String text, int width, String font) {
        String plain = text.replaceAll("[^\\x20-\\x7E\\xA0-\\xFF]", "?");
        Size area = new Size(width, 16);
        for (int cut = Math.max(0, plain.length() - width / 3); cut < plain.length(); cut++) {
            List<String> line = List.of(cut == 0 ? plain : "..." + plain.substring(cut));
            for (String name : List.of(font, "small")) {
                Optional<Bitmap> drawn = attempt(line, area, name);
                if (drawn.isPresent()) {
                    return drawn.get();
                }
            }
        }
        return Bitmap.blank(area);
    }

    private static Optional<Bitmap> attempt(List<String> line, Size area, String font) {
        try {
            return Optional.of(Lettering.draw(
                    line, area, Fonts.named(font), new Alignment(Alignment.Horizontal.CENTRE, Alignment.Vertical.TOP)));
        } catch (PictureException tooWide) {
            return Optional.empty();
        }
    }
}
