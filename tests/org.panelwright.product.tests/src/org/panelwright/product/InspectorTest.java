package org.panelwright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The inspector, the pixel editor and the panel layout, used with the mouse. */
@EnabledOnOs(OS.LINUX)
class InspectorTest {
    private static final String DESIGN = """
            panel Desk on gpio
            switch left starts Idle

            state Idle {
            \tshow text "A" // the face
            \tafter 2s -> Idle
            }
            """;
    private static final int SWATCH = 22;

    @TempDir
    Path folder;

    private Product product;

    @Test
    void aKeyIsDesignedWithoutTheTextAndAllOfItUndone() throws IOException {
        Path file = Files.writeString(folder.resolve("desk.panel"), DESIGN);
        try (Product started = Product.start(folder, file.toString())) {
            product = started;
            product.see("Label", "No problems in desk.panel");
            product.click(Seen.STRETCH, "show text");
            type();
            mistype();
            clickAt(strip("off, red, green"), 2 * SWATCH + SWATCH / 2);
            text("\tbacklight green\n");
            clickAt(strip("Add a frame"), 12);
            text("\tloop every 500ms times 2 {\n\t\ttext \"TEA\"\n\t\ttext \"TEA\"\n\t} // the face\n");
            text("\ton end -> Idle\n");
            draw();
            product.screenshot("inspector");
            place();
            product.screen().key("ctrl+s");
            product.awaitFile(file, "switch key2 lcd36x24 starts Key2 grid 1, 0");

            product.click(
                    product.see("the name", each -> each.is("Text") && each.in("Inspector") && each.says("key2")),
                    0.9,
                    0.5);
            // Two for the text, and one each for the colour, the frame, the drawing and the switch.
            IntStream.range(0, 6).forEach(step -> product.screen().key("ctrl+z"));
            text(DESIGN);
            product.screen().key("ctrl+s");
            product.awaitFile(file, DESIGN);
            assertEquals(DESIGN, Files.readString(file));
        }
    }

    /** Each key lands where the caret was, although the design is compiled in between. */
    private void type() {
        product.click(
                product.see(
                        "the text box",
                        each -> each.is("Text")
                                && each.in("Inspector")
                                && each.text().equals("A")),
                0.9,
                0.2);
        product.screen().key("Home");
        product.screen().type("T");
        text("show text \"TA\" // the face");
        product.screen().type("E");
        text("show text \"TEA\" // the face");
    }

    private void mistype() {
        product.click(
                product.see("the name", each -> each.is("Text") && each.in("Inspector") && each.says("Idle")),
                0.9,
                0.5);
        product.screen().type(" now");
        product.screen().key("Return");
        product.see("Label", "This is not a name");
        text("state Idle {");
        product.screen().key("Escape");
        Patience.until("the reason to go", () -> product.look().stream().noneMatch(each -> each.says("not a name")));
    }

    private void draw() {
        product.click(strip("Icon+Text"), 0.74, 0.5);
        product.awaitWindow("Pixels of Idle");
        product.click(strip("Invert, Clear"), 0.1, 0.5);
        product.click("Button", "Save");
        text("\t\tpixels {\n\t\t\t\"" + "#".repeat(36) + "\"\n");
        product.awaitWindow("Panelwright");
    }

    private void place() {
        product.click(
                product.see(
                        "the tab",
                        each -> each.is("CTabItem") && each.text().strip().equals("Panel")),
                0.5,
                0.5);
        Seen palette = product.see(
                "the palette", each -> each.is("Canvas") && each.text().endsWith("bicolour, 64×32"));
        Seen grid = product.see(
                "the grid",
                each -> each.is("Canvas")
                        && each.part().equals(palette.part())
                        && each.box().height() > 200
                        && each.box().y() > palette.box().y());
        product.screen().move(palette.box().x() + 20, palette.box().y() + 10);
        product.screen().run("xdotool", "mousedown", "1");
        product.screen()
                .move(
                        grid.box().x() + grid.box().width() / 2,
                        grid.box().y() + grid.box().height() / 2 - 60);
        product.screen().run("xdotool", "mouseup", "1");
        text("switch left starts Idle grid 0, 0\n");
    }

    private Seen strip(String words) {
        return product.see(words, each -> each.is("Canvas") && each.text().contains(words));
    }

    private void clickAt(Seen strip, int across) {
        product.screen()
                .click(strip.box().x() + across, strip.box().y() + strip.box().height() / 2);
    }

    private void text(String wanted) {
        product.see("StyledText", wanted);
    }
}
