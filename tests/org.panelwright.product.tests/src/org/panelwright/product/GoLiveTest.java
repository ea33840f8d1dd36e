package org.panelwright.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Go Live reaches the installed command line, and brings back what it says. */
@EnabledOnOs(OS.LINUX)
class GoLiveTest {
    @Test
    void saysWhyThisComputerCannotRunThePanel(@TempDir Path folder) throws IOException {
        // No machine has this chip, so the test drives no real pin even on a board.
        Path design = Files.writeString(folder.resolve("desk.panel"), """
                panel Desk on gpio
                wiring { chip "absent" lcd64x32 { sck 1 sdi 2 } }
                switch key lcd64x32 starts Idle { select 3 button 4 }
                state Idle { show text "IDLE" }
                """);
        try (Product product = Product.start(folder, design.toString())) {
            product.see("Label", "No problems in desk.panel");
            product.menu("Panel", "Go Live");
            product.click("Button", "Go Live");
            product.see("Label", "GPIO chip");
            product.screenshot("go-live-refused");
            product.click("Button", "OK");
            assertEquals(0, product.quit());
        }
    }
}
