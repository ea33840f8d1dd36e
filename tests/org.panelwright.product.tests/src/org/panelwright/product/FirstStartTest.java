package org.panelwright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first minutes, on a small screen. */
@EnabledOnOs(OS.LINUX)
class FirstStartTest {
    @TempDir
    Path folder;

    @Test
    void anExampleIsOpenedEditedSimulatedAndFlashed() throws IOException {
        try (Product product = new Product(new Installation(folder), new Screen(1366, 768))) {
            product.click("Canvas", "kettle.panel");
            product.see("Label", "No problems in kettle.panel");
            product.awaitWindow("kettle.panel - Panelwright");

            edit(product);
            product.awaitFile(product.home().resolve("Panelwright/kettle/kettle.panel"), "state Brewing {");

            simulate(product);
            flash(product);
            product.screenshot("first-start");
            assertEquals(0, product.quit());
        }
    }

    /** Presses the left key cap, and finds in the trace the state that was just renamed. */
    private static void simulate(Product product) {
        product.click("CTabItem", "Trace");
        product.click(product.see("the panel", each -> each.is("Canvas") && each.in("Simulator")), 0.3, 0.45);
        product.see("the transition", each -> each.in("Trace") && each.says("Brewing"));
    }

    private static void flash(Product product) {
        product.click("ToolItem", "Flash the design");
        product.click("Button", "virtual kit");
        product.click("Button", "Continue");
        product.see("the result", each -> each.says("Flashed and verified") && each.says("virtual"));
        product.awaitWindow("Panelwright");
    }

    /** Makes a mistake, mends it with a quick fix, renames a state and saves. */
    private static void edit(Product product) {
        product.click(Seen.STRETCH, "on press -> Heating");
        product.see("the caret", each -> each.is("StyledText") && each.focused());
        product.screen().key("End");
        product.screen().type("t");
        product.see("TableItem", "unknown state 'Hott'");
        product.screen().key("ctrl+1");
        product.see("the fix", each -> each.is("TableItem") && each.says("'Hot'") && each.focused());
        product.screen().key("Return");
        product.see("Label", "No problems");

        product.click(Seen.STRETCH, "Heating");
        product.screen().key("F2");
        product.awaitWindow("Rename");
        product.screen().type("Brewing");
        product.screen().key("Return");
        product.see("StyledText", "on press -> Brewing, right -> Hot\n");
        product.awaitWindow("Panelwright");
        product.screen().key("ctrl+s");
    }

    @Test
    void aPanelIsMadeByTheWizardAndAnotherOpenedFromDisk() throws IOException {
        Path elsewhere = Product.example("studio", folder.resolve("elsewhere"));
        try (Product product = Product.start(folder)) {
            assertEquals(
                    List.of("File", "Edit", "View", "Panel", "Help"),
                    product.look().stream()
                            .filter(each -> each.is("Menu"))
                            .map(Seen::text)
                            .toList());
            product.click("Button", "New Panel");
            product.awaitWindow("New Panel");
            product.screen().type("front desk");
            product.see("Text", "front desk");
            product.click("Button", "Finish");
            product.see("Label", "No problems in front desk.panel");
            product.awaitFile(product.home().resolve("Panelwright/front desk.panel"), "panel FrontDesk on s0205");

            product.awaitWindow("Panelwright");
            product.menu("File", "Open…");
            product.awaitWindow("Open Panel");
            product.screen().type(elsewhere.toString());
            // GTK's chooser ignores Enter until it has looked the path up.
            Patience.until("the chooser to close", () -> {
                product.screen()
                        .run(
                                "xdotool",
                                "search",
                                "--onlyvisible",
                                "--name",
                                "Open Panel",
                                "key",
                                "--window",
                                "0",
                                "alt+o");
                return !product.screen().shows("Open Panel");
            });
            product.see("Label", "No problems in studio.panel");

            product.awaitWindow("Panelwright");
            product.menu("View", "Switch Light and Dark");
            product.menu("Help", "About");
            product.awaitWindow("About Panelwright");
            product.screenshot("dark");
            product.click("Button", "Close");
            product.awaitWindow("studio.panel - Panelwright");
            assertEquals(0, product.quit());
        }
    }
}
