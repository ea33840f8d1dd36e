package org.panelwright.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.DiagnosticCode;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.run.Shown;

/** The compiler's main test: the interpreter, and the virtual kit running the compiled bytes, show the same. */
class AgreementTest {
    private static final int DESIGNS = 300;
    private static final int STEPS = 100;
    private static final int READINGS_EACH = 4;

    @Test
    void plainDesignsAgreeUnderEveryReadingOfTheManual() {
        for (int seed = 0; seed < DESIGNS; seed++) {
            Random random = new Random(seed);
            String text = RandomDesign.write(random, false);
            play(Designs.good(text), random, "seed " + seed + "\n" + text);
        }
    }

    @Test
    void designsWithVariablesMenusAndParametersAgree() {
        int played = 0;
        for (int seed = 0; seed < DESIGNS; seed++) {
            Random random = new Random(seed);
            String text = RandomDesign.write(random, true);
            Compilation compilation = Designs.compile(text);
            List<DiagnosticCode> errors = compilation.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::code)
                    .toList();
            assertTrue(
                    List.of(CompilerProblem.OTHER_STATE_UNKNOWN, CompilerProblem.DOES_NOT_FIT)
                            .containsAll(errors),
                    () -> compilation.diagnostics() + text);
            if (errors.isEmpty()) {
                play(compilation, random, "seed " + seed + "\n" + text);
                played++;
            }
        }
        assertTrue(played > DESIGNS * 3 / 4, "only " + played + " designs could be played");
    }

    @Test
    void theSameTextGivesTheSameBytes() {
        for (int seed = 0; seed < 60; seed++) {
            String text = RandomDesign.write(new Random(seed), seed % 2 == 0);
            assertEquals(
                    Designs.compile(text).program().map(KitProgram::image),
                    Designs.compile(text).program().map(KitProgram::image));
        }
    }

    private static void play(Compilation compilation, Random random, String story) {
        Machine machine = compilation.machine().orElseThrow();
        FlashImage image = compilation.program().orElseThrow().image();
        Interpreter interpreter = new Interpreter(machine, event -> {});

        List<Reading> readings = new ArrayList<>(Reading.all());
        Collections.shuffle(readings, random);
        List<VirtualKit> kits = readings.stream()
                .limit(READINGS_EACH)
                .map(reading -> VirtualKit.holding(image, reading))
                .toList();
        for (int step = 0; step < STEPS; step++) {
            for (PanelModule module : machine.modules()) {
                Shown shown = interpreter.shown(module.id());
                int number = module.id().index() + 1;

                Supplier<String> where = () -> "at " + interpreter.now() + ", " + module.name() + " in "
                        + shown.state().name() + ", " + story;
                for (VirtualKit kit : kits) {
                    assertEquals(shown.face().bitmap(), kit.picture(number), where);
                    assertEquals(shown.backlight(), kit.backlight(number), where);
                }
            }
            PanelModule module =
                    machine.modules().get(random.nextInt(machine.modules().size()));
            if (random.nextBoolean() && module.hasButton()) {
                interpreter.click(module.id());
                kits.forEach(kit -> kit.press(module.id().index() + 1));
            } else {
                Duration wait = waitFor(interpreter, random);
                interpreter.advance(wait);
                kits.forEach(kit -> kit.advance(wait));
            }
        }
    }

    /** Mostly right up to the next timer or to a millisecond before it, where a wrong duration shows. */
    private static Duration waitFor(Interpreter interpreter, Random random) {
        Duration any = Duration.ofMillis(random.nextInt(400));
        return random.nextInt(4) == 0
                ? any
                : interpreter
                        .nextTimer()
                        .map(due -> due.minus(interpreter.now()).minusMillis(random.nextInt(2)))
                        .orElse(any);
    }
}
