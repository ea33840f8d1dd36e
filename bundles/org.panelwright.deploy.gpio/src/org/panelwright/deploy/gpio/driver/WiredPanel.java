package org.panelwright.deploy.gpio.driver;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Bus;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Situation;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.run.Event;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.run.Shown;

/** A design running on its drivers. It has no thread: its owner calls {@link #step()} when that asks to be called. */
public final class WiredPanel {
    /** Takes the pictures of the 36x24 chain to wherever it is refreshed. */
    public interface ChainOutlet {
        void offer(byte[] picture) throws DeployException;
    }

    private static final long BLINK_NANOS = Backlight.PHASE.toNanos();

    private final Hardware hardware;
    private final ChainOutlet outlet;
    private final Map<ModuleId, Screen> screens = new LinkedHashMap<>();
    private final List<Wiring.Link> links;
    private final ChainPicture picture;
    private final ImageBytes images = new ImageBytes();
    private final ButtonScanner buttons;
    private final Interpreter interpreter;
    private final long origin;
    private boolean changed = true;
    private long nextScan;
    private long nextChange;

    /** Claims the pins and initialises the displays. The first step shows the start states. */
    public WiredPanel(Hardware hardware, Wiring wiring, ChainOutlet outlet, Machine machine, Consumer<Event> listener)
            throws DeployException {
        this.hardware = hardware;
        this.outlet = outlet;
        origin = hardware.now();
        nextScan = origin;
        Map<Bus, Hardware.Sender> senders = new HashMap<>();
        for (Wiring.Addressed each : wiring.lcd64x32()) {
            if (!senders.containsKey(each.bus())) {
                senders.put(each.bus(), hardware.sender(each.bus()));
            }
            screens.put(each.module(), new Lcd64x32(hardware, senders.get(each.bus()), images, each));
        }
        buttons = new ButtonScanner(hardware, wiring.buttons());
        for (Wiring.Characters each : wiring.characters()) {
            screens.put(each.module(), new Hd44780(hardware, each));
        }
        links = wiring.lcd36x24().map(Wiring.Chain::links).orElse(List.of());
        picture = new ChainPicture(links.size());
        images.expect(machine);
        interpreter = new Interpreter(machine, event -> {
            changed = true;
            listener.accept(event);
        });
    }

    /** Runs the timers that are due. What they do shows at the next step. */
    public void catchUp() {
        interpreter.advanceTo(Duration.ofNanos(hardware.now() - origin));
    }

    public void reload(Machine edited) {
        images.expect(edited);
        interpreter.reload(edited);
    }

    public Situation situation() {
        return interpreter.situation();
    }

    public void button(ModuleId module, boolean down) {
        catchUp();
        if (down) {
            interpreter.press(module);
        } else {
            interpreter.release(module);
        }
    }

    /** Does what is due, and gives the time at which something next will be. */
    public long step() throws DeployException {
        long now = hardware.now();
        if (now - nextScan >= 0) {
            buttons.scan(this::button);
            long period = buttons.isEmpty() ? BLINK_NANOS : ButtonScanner.PERIOD_NANOS;
            nextScan = now - nextScan >= period ? now + period : nextScan + period;
        }
        if (changed || now - nextChange >= 0) {
            catchUp();
            long time = interpreter.now().toNanos();
            changed = false;
            show();
            long nextBlink = (time / BLINK_NANOS + 1) * BLINK_NANOS;
            nextChange = origin
                    + Math.min(
                            nextBlink,
                            interpreter.nextTimer().map(Duration::toNanos).orElse(nextBlink));
        } else {
            images.packAhead();
        }
        return nextScan - nextChange < 0 ? nextScan : nextChange;
    }

    /** Blanks the modules that would otherwise go on showing a design that no longer runs. */
    public void clear() throws DeployException {
        for (Screen screen : screens.values()) {
            screen.clear();
        }
    }

    private void show() throws DeployException {
        boolean chainChanged = false;
        for (int i = 0; i < links.size(); i++) {
            Shown shown = interpreter.shown(links.get(i).module());
            chainChanged |= picture.put(
                    i,
                    shown.face(),
                    shown.module().part().lamp().light(shown.backlight().at(interpreter.now())));
        }
        if (chainChanged) {
            outlet.offer(picture.bytes());
        }
        for (Map.Entry<ModuleId, Screen> each : screens.entrySet()) {
            Shown shown = interpreter.shown(each.getKey());
            each.getValue()
                    .show(
                            shown.face(),
                            shown.backlight().at(interpreter.now()),
                            interpreter.machine().level());
        }
    }
}
