package org.panelwright.product;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The built product, running on a screen of its own and driven by real key and mouse events. Widgets are found by what
 * they say. Closing it fails the test if an error has been logged.
 *
 * <pre>{@code
 * try (Product product = Product.start(folder, design.toString())) {
 *     product.click("ToolItem", "Flash");
 *     product.see("Label", "verified");
 * }
 * }</pre>
 */
public final class Product implements AutoCloseable {
    private final Installation installation;
    private final Screen screen;
    private final Path socket;
    private final Path output;
    private final Process process;

    /** Starts {@code panelwright ide ARGUMENTS} on a 1600x1000 screen. All that it writes goes into {@code folder}. */
    public static Product start(Path folder, String... arguments) throws IOException {
        return new Product(new Installation(folder), new Screen(1600, 1000), arguments);
    }

    /** Takes over the screen, and waits for the window. */
    public Product(Installation installation, Screen screen, String... arguments) throws IOException {
        this.installation = installation;
        this.screen = screen;
        socket = installation.home().resolveSibling("probe");
        output = installation.home().resolveSibling("output.txt");
        installation.addBundle(List.of(Probe.class, Survey.class, Seen.class), "");
        ProcessBuilder launcher = installation.ide(screen, arguments).redirectOutput(output.toFile());
        launcher.environment().put(Probe.SOCKET_VARIABLE, socket.toString());
        process = launcher.start();
        try {
            see("Shell", "Panelwright");
            awaitWindow("Panelwright");
        } catch (AssertionError e) {
            close();
            throw e;
        }
    }

    /** Copies one of the checkout's examples into a folder, and gives its design. */
    public static Path example(String name, Path folder) throws IOException {
        Path copy = Files.createDirectories(folder.resolve(name));
        try (Stream<Path> files = Files.list(Installation.checkout().resolve("examples/" + name))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        return copy.resolve(name + ".panel");
    }

    public Screen screen() {
        return screen;
    }

    public Path home() {
        return installation.home();
    }

    /** All that is on the screen now. */
    public List<Seen> look() {
        return look("");
    }

    private List<Seen> look(String sought) {
        if (!process.isAlive()) {
            throw new AssertionError("the product has ended, saying: " + contentOf(output));
        }
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            // A product whose UI thread hangs would never answer.
            CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                    process::destroyForcibly, CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES));
            try {
                new DataOutputStream(Channels.newOutputStream(channel)).writeUTF(sought);
                return List.of((Seen[]) new ObjectInputStream(Channels.newInputStream(channel)).readObject());
            } finally {
                watchdog.cancel(false);
            }
        } catch (IOException | ClassNotFoundException e) {
            return List.of();
        }
    }

    /** Waits for an enabled widget of a kind whose text or tooltip holds some words. */
    public Seen see(String kind, String words) {
        return find(kind + " '" + words + "'", words, each -> each.is(kind) && each.says(words) && each.enabled());
    }

    /** Waits for a widget. A failure leaves a screenshot, and lists what was there instead. */
    public Seen see(String what, Predicate<Seen> wanted) {
        return find(what, "", wanted);
    }

    private Seen find(String what, String sought, Predicate<Seen> wanted) {
        try {
            return Patience.get(what, () -> look(sought).stream().filter(wanted).findFirst());
        } catch (AssertionError e) {
            String shown = look().stream()
                    .filter(each -> !each.text().isEmpty() || !each.tooltip().isEmpty())
                    .map(each -> each.kind() + " in '" + each.part() + "': " + each.text() + " " + each.tooltip())
                    .collect(Collectors.joining("\n"));
            throw new AssertionError(e.getMessage() + "; see " + screenshot("failure") + "\n" + shown, e);
        }
    }

    /** Waits until the keyboard is in a window whose title holds some words. */
    public void awaitWindow(String title) {
        Patience.until("the window " + title, () -> screen.activeTitle().contains(title));
    }

    /** Waits for a widget, and for it to stand still, and clicks its middle. */
    public void click(String kind, String words) {
        click(
                Patience.get(
                        kind + " to stand still",
                        () -> Optional.of(see(kind, words))
                                .filter(first ->
                                        first.box().equals(see(kind, words).box()))),
                0.5,
                0.5);
    }

    /** Clicks at fractions of a widget's width and height. */
    public void click(Seen widget, double across, double down) {
        Seen.Box box = widget.box();
        screen.click(box.x() + (int) (box.width() * across), box.y() + (int) (box.height() * down));
    }

    /** Opens a menu of the menu bar, and gives the labels of its items. */
    public List<String> openMenu(String menu) {
        String label = see("Menu", menu).tooltip();
        screen.key("alt+" + Character.toLowerCase(label.charAt(label.indexOf('&') + 1)));
        see("the menu " + menu, each -> each.is("MenuItem"));
        return look().stream()
                .filter(each -> each.is("MenuItem"))
                .map(each -> each.text().split("\t")[0])
                .toList();
    }

    /** Chooses an item from the menu bar with the keyboard, through any submenus. */
    public void menu(String menu, String... items) {
        openMenu(menu);
        for (String item : items) {
            see("MenuItem", item);
            Patience.until("the item " + item, () -> {
                String before = armed();
                if (before.startsWith(item)) {
                    return true;
                }
                screen.key("Down");
                Patience.until("the next item", () -> !armed().equals(before));
                return false;
            });
            screen.key("Return");
        }
    }

    private String armed() {
        return look().stream()
                .filter(each -> each.is("MenuItem") && each.selected())
                .map(Seen::text)
                .collect(Collectors.joining());
    }

    /** Waits until a file holds some text. */
    public void awaitFile(Path file, String text) {
        Patience.until("'" + text + "' in " + file, () -> contentOf(file).contains(text));
    }

    private static String contentOf(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return "";
        }
    }

    /** Saves the screen under the tests' target folder. */
    public Path screenshot(String name) {
        Path folder = Installation.checkout().resolve("tests/org.panelwright.product.tests/target/screenshots");
        folder.toFile().mkdirs();
        screen.screenshot(folder.resolve(name + ".png"));
        return folder.resolve(name + ".png");
    }

    /** Quits as a user does, and gives the exit code. No editor may be dirty. */
    public int quit() {
        screen.key("ctrl+q");
        Patience.until("the product to end", () -> !process.isAlive());
        return process.exitValue();
    }

    @Override
    public void close() throws IOException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        screen.close();
        List<String> errors = installation.loggedErrors();
        if (!errors.isEmpty()) {
            throw new AssertionError("the workbench logged errors:\n" + String.join("", errors));
        }
    }
}
