package org.panelwright.cli.design;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.panelwright.cli.Console;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelGrid;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.scenario.Step;
import org.panelwright.pixels.AnimatedGif;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;

/** Films a run as an animated GIF. The film lingers before each press, and hurries over a picture that stays long. */
final class RunFilm {
    private static final Rgb BACKGROUND = Rgb.of(0xF3F4F6);
    private static final int GAP = 14;
    private static final int MOST_FRAMES = 600;
    private static final Duration LINGER = Duration.ofMillis(900);
    private static final Duration LONGEST_STILL = Duration.ofSeconds(3);

    private record Lit(Bitmap face, Rgb light) {}

    private final Machine machine;
    private final int scale;
    private final Console console;
    private final Interpreter interpreter;
    private final List<List<Lit>> frames = new ArrayList<>();
    private final List<Duration> delays = new ArrayList<>();

    RunFilm(Machine machine, int scale, Console console) {
        this.machine = machine;
        this.scale = scale;
        this.console = console;
        interpreter = new Interpreter(machine, event -> {});
    }

    byte[] of(List<Step> steps) {
        for (Step step : steps) {
            if (step instanceof Step.Press press) {
                shoot(LINGER);
                interpreter.press(press.module());
                pass(press.held());
                interpreter.release(press.module());
            } else if (step instanceof Step.Wait wait) {
                pass(wait.duration());
            }
        }
        shoot(LINGER);
        if (frames.size() == MOST_FRAMES) {
            console.tell("The GIF stops at the limit of " + MOST_FRAMES + " frames.");
        }
        AnimatedGif gif = new AnimatedGif();
        for (int i = 0; i < frames.size(); i++) {
            gif.add(paint(frames.get(i)), delays.get(i).compareTo(LONGEST_STILL) > 0 ? LONGEST_STILL : delays.get(i));
        }
        return gif.bytes();
    }

    private void pass(Duration duration) {
        Duration end = interpreter.now().plus(duration);
        while (interpreter.now().compareTo(end) < 0 && frames.size() < MOST_FRAMES) {
            Duration blink = Duration.ofSeconds(interpreter.now().getSeconds()).plus(Backlight.PHASE);
            Duration next =
                    Collections.min(List.of(end, blink, interpreter.nextTimer().orElse(end)));
            shoot(next.minus(interpreter.now()));
            interpreter.advanceTo(next);
        }
    }

    private void shoot(Duration shownFor) {
        List<Lit> now = machine.modules().stream()
                .map(module -> interpreter.shown(module.id()))
                .map(shown -> new Lit(
                        shown.face().bitmap(),
                        shown.module().part().lamp().light(shown.backlight().at(interpreter.now()))))
                .toList();
        int last = frames.size() - 1;
        if (last >= 0 && frames.get(last).equals(now)) {
            delays.set(last, delays.get(last).plus(shownFor));
        } else if (frames.size() < MOST_FRAMES) {
            frames.add(now);
            delays.add(shownFor);
        }
    }

    private Raster paint(List<Lit> modules) {
        PanelGrid grid = PanelGrid.of(machine.modules());
        List<Raster> caps = machine.modules().stream()
                .map(module -> KeyCap.paint(
                        modules.get(module.id().index()).face(),
                        modules.get(module.id().index()).light(),
                        scale,
                        module.hasButton()))
                .toList();
        PanelGrid.Arrangement arrangement =
                grid.arrange(caps.stream().map(Raster::size).toList(), GAP);
        Raster raster = new Raster(arrangement.size());
        raster.fill(BACKGROUND);
        for (int i = 0; i < caps.size(); i++) {
            raster.blit(
                    caps.get(i),
                    arrangement.corners().get(i).x(),
                    arrangement.corners().get(i).y());
        }
        return raster;
    }
}
