package org.panelwright.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The simulator, its trace and the scenarios, with real keys and clicks. */
@EnabledOnOs(OS.LINUX)
class SimulatorTest {
    private static final String DESIGN = """
            panel Lamp on s0205
            switch left starts Idle
            switch right starts Count
            var taps 0..3 = 0
            state Idle { show text "IDLE" on press -> Busy }
            state Busy { show text "BUSY" after 10min -> Idle }
            state Count { show text "{taps}" on press if taps < 3 set taps = taps + 1, left -> Idle }
            scenario "too hasty" {
              press left
              expect left Idle
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aPanelIsPressedSteppedRecordedAndTested() throws IOException {
        Path design = Files.writeString(folder.resolve("lamp.panel"), DESIGN);
        try (Product product = Product.start(folder, design.toString())) {
            pressAndStep(product);
            record(product);
            runAndWalk(product);

            product.click(Seen.STRETCH, "var taps");
            product.see("the caret", each -> each.is("StyledText") && each.says("var taps") && each.focused());
            product.screen().key("ctrl+z");
            product.see("the text as it was", each -> each.text().equals(DESIGN));
            product.screen().type("{");
            product.see("StyledText", "Showing the last good design");
        }
    }

    private static void pressAndStep(Product product) {
        product.see("StyledText", "Running");
        product.click("CTabItem", "Trace");
        product.click("ToolItem", "Pause");
        product.see("StyledText", "Paused at");
        product.screen().key("2", "1");
        product.see("StyledText", "taps\u00A0=\u00A01");
        product.see("StyledText", "next timer in 600.000 s");
        product.click("ToolItem", "Step to the Next Timer");
        product.see("TableItem", "after 10min in Busy\tlamp.panel:6");
    }

    private static void record(Product product) {
        product.click("ToolItem", "Record a Scenario");
        product.see("Link", "Finish");
        product.screen().key("2");
        product.see("StyledText", "taps\u00A0=\u00A01");
        product.click("Link", "Finish");
        product.see("StyledText", "scenario \"recording 1\" {\n  press right\n  expect left Idle");
    }

    private static void runAndWalk(Product product) {
        product.click("CTabItem", "Scenarios");
        product.click("Link", "Run All");
        product.see("StyledText", "1 failed, 1 passed on the interpreter and the virtual kit");
        product.see("TableItem", "lamp.panel:10\tat 0ms expected left in Idle, but the panel had left in Busy");
        product.see("TableItem", "'after 10min' of Busy");
        product.click("ToolItem", "Step Through");
        product.click("Link", "Next");
        product.see("StyledText", "Line 10: expect left Idle");
        product.click("Link", "Next");
        product.see("StyledText", "Failed at line 10");
    }
}
