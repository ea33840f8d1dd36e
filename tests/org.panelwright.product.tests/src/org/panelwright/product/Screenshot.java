package org.panelwright.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Takes the picture for the README from the built product. {@code releng/screenshot} runs it. */
public final class Screenshot {
    private Screenshot() {}

    /** Takes the picture's path, and an empty folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        try (Product product =
                Product.start(folder, Product.example("kettle", folder).toString())) {
            product.see("Label", "No problems");
            product.menu("View", "Switch Light and Dark");
            product.click("CTabItem", "Trace");
            product.click(Seen.STRETCH, "state Heating");
            product.see("the caret", each -> each.is("StyledText") && each.focused());
            product.click(product.see("the panel", each -> each.is("Canvas") && each.in("Simulator")), 0.3, 0.45);
            product.see("the transition", each -> each.in("Trace") && each.says("Heating"));
            product.click("ToolItem", "Pause");
            Seen.Box window = product.see("Shell", "Panelwright").box();
            product.screen().move(window.x() + window.width() / 2, window.y() + window.height() - 8);
            Path picture = Path.of(arguments[0]).toAbsolutePath();
            String id = product.screen().run("xdotool", "getactivewindow").strip();
            // The diagram is laid out in the background, so the picture counts once it has stopped changing.
            List<String> signatures = new ArrayList<>();
            Patience.until("a still window", () -> {
                product.screen().run("import", "-window", id, "-strip", picture.toString());
                signatures.add(0, product.screen().run("identify", "-format", "%#", picture.toString()));
                return signatures.size() > 2
                        && signatures.stream().limit(3).distinct().count() == 1;
            });
        }
    }
}
