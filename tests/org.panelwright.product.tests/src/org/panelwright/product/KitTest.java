package org.panelwright.product;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The workbench against {@code panelwright virtual-kit} on a pseudo-terminal. */
@EnabledOnOs(OS.LINUX)
class KitTest {
    @TempDir
    Path folder;

    @Test
    void aKitIsFlashedMonitoredAndUnplugged() throws IOException {
        Path design = Product.example("kettle", folder);
        Path port = folder.resolve("port");
        Process kit = new ProcessBuilder(
                        Installation.product().resolve("panelwright").toString(),
                        "virtual-kit",
                        "--link",
                        port.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (Product product = Product.start(folder, design.toString());
                PrintWriter bench = new PrintWriter(kit.outputWriter(), true)) {
            Patience.until("the virtual kit", () -> Files.exists(port));
            product.see("Label", "No problems");
            product.menu("Panel", "Flash Options");
            product.awaitWindow("Flash Options");
            product.screen().key("alt+p", "ctrl+a");
            product.screen().type(port.toString());
            product.screen().key("Return");
            product.awaitWindow("Panelwright");

            product.menu("Panel", "Verify");
            product.see("StyledText", "The kit does not hold kettle.panel");
            product.click("Link", "Flash Anyway");
            product.see("StyledText", "Flashed and verified");
            product.see("TableItem", "0040\t\tReady");

            monitor(product, bench);

            // The monitor has the port, and must lend it.
            product.screen().key("ctrl+u");
            product.see("StyledText", "already holds this design");
            product.see("StyledText", "Mirroring the S0205");

            bench.println("quit");
            product.see("TableItem", "disconnected; waiting");
            product.screen().key("ctrl+u");
            product.see("StyledText", "Flashing failed");
        } finally {
            kit.descendants().forEach(ProcessHandle::destroy);
            kit.destroy();
        }
    }

    private static void monitor(Product product, PrintWriter bench) {
        product.click("Link", "Close");
        product.menu("Panel", "Monitor the Kit");
        product.see("StyledText", "Mirroring the S0205");
        bench.println("1");
        product.see("TableItem", "right shows Hot");
        product.click(product.see("the command line", each -> each.is("Text") && each.in("Monitor")), 0.5, 0.5);
        product.screen().type("show Ready Cold");
        product.screen().key("Return");
        product.see("TableItem", "→  2");
    }
}
