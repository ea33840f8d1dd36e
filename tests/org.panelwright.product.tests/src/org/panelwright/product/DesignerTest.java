package org.panelwright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.product.Mouse.Spot;

/** The designer in the built product, worked with the mouse. To build with it, the keyboard only types names and values. */
@EnabledOnOs(OS.LINUX)
class DesignerTest {
    private static final String KETTLE = """
            panel Kettle on s0205
            contrast 4
            switch left starts Idle
            switch right starts Cold
            picture Steam = image "steam.png"
            state Idle { show text "BOIL" backlight white on press -> Heating, right -> Hot }
            state Heating {
              loop every 250ms times 8 { image "bubbles-1.png" image "bubbles-2.png" backlight yellow Steam for 1s }
              backlight red blink off
              on press -> Idle, right -> Cold
              on end -> Ready
            }
            state Ready at 0x0040 { show text "TEA" "TIME" backlight green after 2min -> Idle, right -> Cold }
            state Cold { show text "20°C" backlight blue }
            state Hot { show text "HOT" backlight red }
            """;

    /** From where a card was made up to the handle on its top. */
    private static final int HALF_CARD = 65;

    /** From there down to the head of an arrow that comes from below. */
    private static final int ARROW_BELOW = 77;

    @TempDir
    Path folder;

    private Product product;
    private Mouse mouse;

    @Test
    void theKettleIsBuiltFromAnEmptyPanelAndFlashed() throws IOException {
        Installation installation = new Installation(folder);
        installation.addBundle(List.of(FileTray.class, Startup.class), "");
        Path home = installation.home();
        for (String image : List.of("bubbles-1.png", "bubbles-2.png", "steam.png")) {
            Files.copy(Installation.checkout().resolve("examples/kettle/" + image), home.resolve(image));
        }
        Path design = Files.writeString(
                home.resolve("kettle.panel"), "// Mine.\npanel Kettle on s0205\n\nswitch left\nswitch right\n");
        try (Product started = new Product(installation, new Screen(1600, 1000), design.toString())) {
            product = started;
            mouse = new Mouse(product);
            product.see("TableItem", "has no state to start in");
            build();
            product.click("ToolItem", "Save");
            product.awaitFile(design, "on press -> Idle, right -> Cold");
            product.screenshot("designer-kettle");
            reworkAndUndo(design);
            product.click("ToolItem", "Flash the design");
            product.click("Button", "virtual kit");
            product.click("Button", "Continue");
            product.see("the result", each -> each.says("Flashed and verified") && each.says("virtual"));
            assertEquals(flashOf(Files.writeString(home.resolve("written.panel"), KETTLE)), flashOf(design));
        }
        assertTrue(Files.readString(design).startsWith("// Mine.\n"));
        assertTrue(Files.readString(home.resolve("kettle.layout")).contains(" Heating\n"));
    }

    private void build() {
        Spot idle = mouse.onDiagram(110, 140);
        Spot heating = mouse.onDiagram(400, 140);
        Spot ready = mouse.onDiagram(300, 400);
        Spot cold = mouse.onDiagram(530, 400);
        Spot hot = mouse.onDiagram(100, 400);
        Patience.until("the files", () -> {
            product.click("CTabItem", "Behaviour");
            return product.look().stream().anyMatch(each -> each.says("File steam.png"));
        });
        state(idle, "Idle", "BOIL");
        heating(heating);
        state(ready, "Ready", "TEA | TIME");
        light("Light", "green", "backlight green");
        Seen.Box name = product.see(
                        "the name",
                        each -> each.is("Label")
                                && each.in("Inspector")
                                && each.text().equals("State"))
                .box();
        mouse.clickAlong(
                new Spot(name.x() + 100, name.y() + name.height() + 20),
                "the options",
                each -> each.says("The pinned address"));
        mouse.fill("The pinned address", "0x0040");
        written("state Ready at 0x0040");
        mouse.clickAlong(
                new Spot(name.x() + 10, name.y() + name.height() + 20),
                "the face",
                each -> each.text().equals("Light"));
        state(cold, "Cold", "20°C");
        light("Light", "blue", "backlight blue");
        mouse.rightClick(cold);
        mouse.choose(cold, "Start right Here");
        written("switch right starts Cold");
        state(hot, "Hot", "HOT");
        light("Light", "red", "show text \"HOT\"\n  backlight red\n");

        connect(heating, ready, "On end:  this switch", "on end -> Ready");
        connect(ready, hot, "After 1s:  this switch", "after 1s -> Hot");
        mouse.enter("1s", "2min");
        written("after 2min -> Hot");
        product.see(
                "the new time",
                each -> each.is("Text") && each.in("Inspector") && each.text().equals("2min"));
        mouse.drag(hot.plus(0, ARROW_BELOW), idle);
        written("after 2min -> Idle");
        connect(ready, cold, "After 2min:  right", "after 2min -> Idle, right -> Cold");
        connect(idle, heating, "On press:  this switch", "on press -> Heating");
        connect(idle, hot, "On press:  right", "on press -> Heating, right -> Hot");
        connect(heating, idle, "On press:  this switch", "on press -> Idle");
        connect(heating, cold, "On press:  right", "on press -> Idle, right -> Cold");
    }

    /** Moves, pastes and deletes, and takes it all back through the one history. */
    private void reworkAndUndo(Path design) throws IOException {
        String text = Files.readString(design);
        Path layout = design.resolveSibling("kettle.layout");
        String position = Files.readAllLines(layout).stream()
                .filter(line -> line.endsWith(" Hot"))
                .findFirst()
                .orElseThrow();
        Spot hot = mouse.onDiagram(100, 400);
        mouse.drag(hot, hot.plus(0, 40));
        product.awaitFile(layout, " " + (Integer.parseInt(position.split(" ")[1]) + 40) + " Hot\n");
        product.screen().key("ctrl+c", "Delete");
        written("on press -> Heating\n");
        product.screen().key("ctrl+v");
        written("state Hot {");
        product.screen().key("ctrl+z", "ctrl+z", "ctrl+z");
        product.awaitFile(layout, position);
        product.see(
                "the text as it was saved",
                each -> each.is("StyledText") && each.text().equals(text));
    }

    private void state(Spot spot, String name, String words) {
        mouse.doubleClick(spot);
        mouse.enter("State", name);
        written("state " + name + " {");
        product.see(
                "the inspector on " + name,
                each -> each.is("Text") && each.in("Inspector") && each.text().equals(name));
        if (!words.equalsIgnoreCase(name)) {
            // On the very same spot, GTK would count these clicks on from the last two.
            mouse.doubleClick(spot.plus(20, 0));
            mouse.enter(name.toUpperCase(Locale.ROOT), words);
        }
        written("show text \"" + words.replace(" | ", "\" \"") + "\"");
    }

    private void heating(Spot spot) {
        drop("bubbles-1.png", spot);
        product.see(
                "the new state",
                each -> each.is("Text") && each.in("Inspector") && each.text().startsWith("Bubbles"));
        mouse.doubleClick(spot.plus(-30, -53));
        mouse.enter("Bubbles", "Heating");
        written("state Heating {");
        drop("bubbles-2.png", spot);
        drop("steam.png", Mouse.middle(timeline()));
        light("Light", "red", "backlight red");
        light("Blink", "off", "backlight red blink off");
        mouse.fill("How long each frame shows", "250ms");
        written("every 250ms");
        mouse.fill("How often the loop runs", "8");
        written("times 8");
        frame("bubbles-2.png");
        light("Frame", "yellow", "image \"bubbles-2.png\" backlight yellow");
        frame("steam.png");
        mouse.fill("How long this frame shows", "1s");
        written("image \"steam.png\" for 1s");
    }

    private Seen timeline() {
        return product.see(
                "the timeline",
                each -> each.is("Canvas") && each.in("Inspector") && each.box().height() > 80);
    }

    private void frame(String file) {
        Seen.Box timeline = timeline().box();
        mouse.clickAlong(
                new Spot(timeline.x() + timeline.width() * 2 / 5, timeline.y() + timeline.height() / 3),
                "the frame " + file,
                each -> each.is("Text") && each.in("Inspector") && each.text().equals(file));
    }

    private void drop(String file, Spot spot) {
        mouse.drag(Mouse.middle(product.see("Label", "File " + file)), spot);
        written("image \"" + file + "\"");
    }

    private void light(String row, String colour, String result) {
        mouse.swatch(row, colour);
        written(result);
    }

    private void connect(Spot from, Spot to, String choice, String result) {
        mouse.drag(handle(from), to);
        mouse.choose(to, choice);
        written(result);
    }

    /** A card's top stays where it was made, however the card grows. */
    private static Spot handle(Spot card) {
        return card.plus(0, -HALF_CARD);
    }

    private void written(String text) {
        product.see("StyledText", text);
    }

    /** What the command line would put on a kit. */
    private String flashOf(Path design) throws IOException {
        product.screen()
                .run(
                        Installation.product().resolve("panelwright").toString(),
                        "build",
                        design.toString(),
                        "-o",
                        design + ".flash");
        return HexFormat.of().formatHex(Files.readAllBytes(Path.of(design + ".flash")));
    }
}
