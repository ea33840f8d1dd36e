package org.panelwright.product.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.panelwright.product.Installation;
import org.panelwright.product.Patience;
import org.panelwright.product.Product;
import org.panelwright.product.Screen;
import org.panelwright.product.Seen;
import org.panelwright.product.Startup;

/** The time from a real key press to the repainted simulator, for a design of 200 states in the default layout. */
public final class KeystrokeBench {
    private static final int STATES = 200;
    private static final int WARM_UP = 20;
    private static final int KEYS = 40;

    private KeystrokeBench() {}

    /** Takes an empty folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Installation installation = new Installation(Path.of(arguments[0]));
        installation.addBundle(List.of(Stopwatch.class, Startup.class), "");
        Path design = Files.writeString(installation.home().resolve("large.panel"), design());
        Path notes = installation.home().resolve(Stopwatch.FILE);
        try (Product product = new Product(installation, new Screen(1600, 1000), design.toString())) {
            product.see("Label", "No problems");
            product.awaitFile(notes, "ready");
            product.click(Seen.STRETCH, "GO");
            product.see("the caret", each -> each.is("StyledText") && each.focused());
            for (int key = 1; key <= WARM_UP + KEYS; key++) {
                int expected = key;
                product.screen().key(key % 2 == 1 ? "x" : "BackSpace");
                Patience.until("the preview", () -> times(notes).size() >= expected);
            }
        }
        List<Long> times = times(notes).subList(WARM_UP, WARM_UP + KEYS);
        System.out.println("keystroke to preview, 200 states\t" + StartBench.median(times) + "\t100\tms");
    }

    private static List<Long> times(Path notes) {
        try {
            return Files.readAllLines(notes).stream().skip(1).map(Long::valueOf).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String design() {
        StringBuilder text = new StringBuilder("panel Large on s0205\nswitch left starts S0\nswitch right starts S0\n");
        for (int i = 0; i < STATES; i++) {
            text.append("\nstate S%d {\n  show text \"%s\"\n  backlight green\n  on press -> S%d\n}\n"
                    .formatted(i, i == 0 ? "GO" : i, (i + 1) % STATES));
        }
        return text.toString();
    }
}
