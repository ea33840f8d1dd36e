package org.panelwright.deploy.gpio.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.io.StreamCorruptedException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.codec.RecordReader;
import org.panelwright.deploy.gpio.codec.RecordWriter;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.deploy.gpio.fixture.IdleRig;
import org.panelwright.deploy.gpio.run.Handover;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;

@Timeout(60)
class ProtocolTest {
    private static final String DESIGN = """
            panel P on gpio
            wiring { lcd36x24 { row 0.9ms } }
            switch a lcd64x32 starts A switch b lcd36x24 starts L display c char16x1 starts A
            var n 0..2 = 0
            state A { show text "é{n}" on press if n < 2 set n = n + 1 on hold 1ms -> A }
            state L { loop every 1ms times 2 { text "1" text "2" } on end -> L }
            """;

    @TempDir
    Path folder;

    private final AtomicInteger held = new AtomicInteger();

    private static byte[] load(boolean keepRunning) throws InputException {
        return RecordWriter.write(Request.class, new Request.Load(Designs.machine(DESIGN), keepRunning, false));
    }

    private static byte[] stream(byte[]... messages) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        stream.write(Frames.greeting());
        for (byte[] message : messages) {
            stream.write(Frames.frame(message));
        }
        return stream.toByteArray();
    }

    private Server server(Duration silence) {
        return new Server(Optional.empty(), (wiring, notes) -> new IdleRig(held), new Handover(folder), silence);
    }

    /** The server's last word. Whatever it is sent, it must have one, and let go of the hardware. */
    private Reply serve(InputStream in, Duration silence) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        boolean failed = false;
        try {
            server(silence).serve(in, out, () -> false);
        } catch (DeployException e) {
            failed = true;
        }
        assertEquals(0, held.get());
        DataInputStream replies = new DataInputStream(new ByteArrayInputStream(out.toByteArray()));
        Frames.readGreeting(replies);
        Reply last = null;
        while (!(last instanceof Reply.Stopped || last instanceof Reply.Failed)) {
            last = Frames.read(Reply.class, replies);
        }
        assertEquals(failed, last instanceof Reply.Failed);
        return last;
    }

    private Reply serve(byte[] bytes) throws IOException {
        // The end is held back a little, so that a design that was taken gets to run.
        return serve(
                new SequenceInputStream(new ByteArrayInputStream(bytes), new InputStream() {
                    @Override
                    public int read() {
                        LockSupport.parkNanos(3_000_000);
                        return -1;
                    }
                }),
                Channel.SILENCE);
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = Arrays.copyOf(
                original, random.nextInt(10) == 0 ? 1 + random.nextInt(original.length + 9) : original.length);
        for (int i = random.nextInt(3); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(4) : random.nextInt(256));
        }
        return bytes;
    }

    @Test
    void everyExampleCrossesWhole() throws Exception {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("panelwright.root"), "examples"))) {
            int crossed = 0;
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".panel")).toList()) {
                for (Machine sent :
                        new DesignCompiler().compile(file).machine().stream().toList()) {
                    Machine received = RecordReader.read(Machine.class, RecordWriter.write(Machine.class, sent));
                    assertEquals(
                            List.of(sent.behaviour(), sent.looks(), sent.wiring(), sent.raw()),
                            List.of(received.behaviour(), received.looks(), received.wiring(), received.raw()));
                    assertTrue(Soundness.holds(received), file.toString());
                    crossed++;
                }
            }
            assertTrue(crossed >= 5);
        }
    }

    @Test
    void survivesDamagedStreams() throws Exception {
        byte[] good = stream(load(false), RecordWriter.write(Request.class, new Request.Touch("a", true)));
        assertEquals(new Reply.Stopped(), serve(good));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 80; round++) {
            refused += serve(mutate(good, random)) instanceof Reply.Failed ? 1 : 0;
        }
        assertTrue(refused > 55, refused + " were refused");
    }

    @Test
    void survivesDamagedDesignsInSoundFrames() throws Exception {
        byte[] good = load(false);
        byte[] touch = RecordWriter.write(Request.class, new Request.Touch("a", true));
        Random random = new Random(2);
        int served = 0;
        for (int round = 0; round < 5000; round++) {
            byte[] message = mutate(good, random);
            try {
                if (RecordReader.read(Request.class, message) instanceof Request.Load load
                        && !load.keepRunning()
                        && served < 120) {
                    serve(stream(message, touch));
                    served++;
                }
            } catch (StreamCorruptedException refused) {
                assertTrue(refused.getMessage().startsWith("a message is"));
            }
        }
        assertEquals(120, served);
    }

    @Test
    void refusesWhatIsTooLongOrOfAnotherVersion() throws Exception {
        assertTrue(serve(stream(new byte[Frames.MOST_BYTES + 1])).toString().contains("too long"));
        assertTrue(serve("panelwright-serve 0\n".getBytes(StandardCharsets.US_ASCII))
                .toString()
                .contains("different versions"));
        assertTrue(serve(new byte[1 << 20]).toString().contains("no greeting"));
    }

    @Test
    void stopsWhenTheLinkFallsSilent() throws Exception {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            PipedInputStream in = new PipedInputStream(silent, 1 << 16);
            silent.write(stream(load(false)));
            assertEquals(new Reply.Stopped(), serve(in, Duration.ofMillis(600)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-oProxyCommand=x",
                "pi@-v",
                "-l@pi",
                "a b",
                "a;b",
                "$(x)",
                "`x`",
                "a\nb",
                "a@b@c",
                "%h",
                "ssh://a"
            })
    void takesOnlyAHostAsAHost(String text) {
        assertThrows(IllegalArgumentException.class, () -> ServeCommand.ssh(text, "panelwright", Optional.empty()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"desk", "pi@desk.local", "127.0.0.1", "pi@::1"})
    void putsTheHostAfterTheOptions(String host) {
        List<String> arguments = ServeCommand.ssh(host, "~/my tools/panelwright", Optional.of("it's.panel"))
                .arguments();
        assertEquals(
                List.of("--", host, "~/'my tools/panelwright' 'serve' '--pins' 'it'\\''s.panel'"),
                arguments.subList(arguments.size() - 3, arguments.size()));
    }
}
