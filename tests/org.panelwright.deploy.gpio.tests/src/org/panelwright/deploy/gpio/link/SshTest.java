package org.panelwright.deploy.gpio.link;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.deploy.gpio.fixture.FakeKernel;
import org.panelwright.deploy.gpio.fixture.LoopbackSshd;
import org.panelwright.deploy.gpio.fixture.Programs;
import org.panelwright.deploy.gpio.model.ChainModel;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;
import org.panelwright.machine.Values;
import org.panelwright.machine.run.Shown;

/** The IDE's end of a link, through a real ssh and sshd, to the real command on a fake kernel. */
@EnabledOnOs(OS.LINUX)
class SshTest {
    private static final int VLC = 25;

    private static LoopbackSshd sshd;

    @TempDir
    Path folder;

    private FakeKernel kernel;

    /** What one link has said. */
    private static final class Heard implements LiveLink.Listener {
        private final Queue<String> lines = new ConcurrentLinkedQueue<>();

        void await(String text) {
            Programs.await(
                    text, () -> lines.stream().anyMatch(line -> line.contains(text) || line.startsWith("Ending")));
            assertTrue(lines.stream().anyMatch(line -> line.contains(text)), lines.toString());
        }

        @Override
        public void running(Machine machine) {
            lines.add("running " + machine.name());
        }

        @Override
        public void rewiring() {
            lines.add("rewiring");
        }

        @Override
        public void refused(String message) {
            lines.add(message);
        }

        @Override
        public void button(String module, boolean down) {
            lines.add(module + (down ? " down" : " up"));
        }

        @Override
        public void showing(Machine machine, List<Shown> changed, Values values) {
            changed.forEach(shown ->
                    lines.add(machine.name() + " shows " + shown.state().name()));
        }

        @Override
        public void note(String message) {
            lines.add(message);
        }

        @Override
        public void ended(Ending ending) {
            lines.add(ending.toString());
        }
    }

    @BeforeAll
    static void listen(@TempDir Path directory) throws IOException {
        sshd = new LoopbackSshd(directory);
    }

    @AfterAll
    static void hangUp() {
        Optional.ofNullable(sshd).ifPresent(LoopbackSshd::close);
    }

    @BeforeEach
    void boot() throws IOException {
        kernel = new FakeKernel(folder);
    }

    @AfterEach
    void halt() {
        kernel.close();
    }

    private static Machine design(String name, int button) throws InputException {
        return Designs.machine(
                "panel " + name + " on gpio switch a lcd36x24 starts A { button " + button
                        + " } state A { show text \"A\" on press -> B } state B { show text \"B\" on press -> C } state C { show text \"C\" }");
    }

    private LiveLink connect(String program, boolean keepRunning, Heard heard) throws Exception {
        return LiveLink.start(
                sshd.through(ServeCommand.ssh(LoopbackSshd.HOST, program, Optional.empty())),
                keepRunning,
                design("First", 5),
                heard);
    }

    private LiveLink goLive(boolean keepRunning, Heard heard) throws Exception {
        LiveLink link = connect(kernel.launcher().toString(), keepRunning, heard);
        heard.await("First shows A");
        Programs.await("VLC", () -> kernel.isHigh(VLC));
        assertFalse(kernel.running().isEmpty());
        return link;
    }

    @Test
    void streamsEditsAndPressesAndStopsWhenDropped() throws Exception {
        Heard heard = new Heard();
        LiveLink link = goLive(false, heard);
        kernel.ground(5);
        heard.await("a down");
        kernel.open(5);
        heard.await("a up");
        link.load(design("Edited", 5));
        heard.await("Edited shows B");
        link.touch("a", true);
        heard.await("Edited shows C");
        link.load(design("Rewired", 6));
        heard.await("rewiring");
        link.rewire();
        heard.await("Rewired shows A");
        Programs.await("VLC", () -> kernel.isHigh(VLC));

        sshd.dropConnections();
        heard.await("has dropped, and the panel stops safely");
        Programs.await("serve to end", () -> kernel.running().isEmpty());
        assertFalse(kernel.isHigh(VLC));
    }

    @Test
    void keepsRunningWhenDroppedAndIsTakenOver() throws Exception {
        Heard heard = new Heard();
        goLive(true, heard);
        sshd.dropConnections();
        heard.await("has dropped, and the panel keeps running");
        kernel.ground(5);
        Programs.await(
                "the unattended panel to answer a press",
                () -> new ChainModel(kernel.trace(), 1, "sclk0", "mosi0", "23", "24")
                                .frames(0).stream()
                                        .filter(frame -> frame.toString().contains("#"))
                                        .distinct()
                                        .count()
                        == 2);
        kernel.open(5);

        Heard again = new Heard();
        LiveLink link = goLive(true, again);
        again.await("has been replaced");
        link.stop();
        again.await("has stopped safely");
        assertFalse(kernel.isHigh(VLC));
        Programs.await("both to end", () -> kernel.running().isEmpty());
    }

    @Test
    void saysWhenTheBoardLacksTheProgram() throws Exception {
        Heard heard = new Heard();
        connect(folder.resolve("absent").toString(), false, heard);
        heard.await("install Panelwright there");
    }
}
