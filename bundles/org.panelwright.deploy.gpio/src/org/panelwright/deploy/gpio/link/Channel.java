package org.panelwright.deploy.gpio.link;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.panelwright.deploy.gpio.codec.RecordWriter;
import org.panelwright.machine.Durations;

/** One end of a link, with a thread each way, so that a slow or dead peer never holds up whoever uses it. */
final class Channel<I, O> {
    static final Duration SILENCE = Duration.ofSeconds(10);

    private static final Duration HEARTBEAT = Duration.ofMillis(500);
    private static final int MOST_WAITING = 20_000;

    /** What is sent each way. */
    record Language<I, O>(Class<I> incoming, Class<O> outgoing, O signOfLife) {}

    private final Language<I, O> language;
    /** An empty element closes the output. */
    private final BlockingQueue<Optional<O>> waiting = new LinkedBlockingQueue<>(MOST_WAITING);

    private final CompletableFuture<IOException> lost = new CompletableFuture<>();
    private final CountDownLatch sent = new CountDownLatch(1);
    /** Counted in waits and not by the clock, so that a machine that was suspended does not blame its peer at once. */
    private final AtomicInteger silentBeats = new AtomicInteger();

    private volatile boolean greeted;

    Channel(Language<I, O> language) {
        this.language = language;
    }

    /** {@code receiver} is called on the reading thread. */
    void start(InputStream in, OutputStream out, Duration silence, Consumer<I> receiver) {
        spawn("link in", () -> receive(in, receiver));
        spawn("link out", () -> transmit(out));
        spawn("link pulse", () -> pulse(silence));
    }

    static void spawn(String name, Runnable job) {
        Thread thread = new Thread(job, name);
        thread.setDaemon(true);
        thread.start();
    }

    void send(O message) {
        if (!waiting.offer(Optional.of(message))) {
            lost.complete(new IOException("the other side does not read"));
        }
    }

    /** Completes once nothing more can be heard; with an {@link EOFException} if the peer just left. */
    CompletableFuture<IOException> lost() {
        return lost;
    }

    /** Sends what is waiting, as far as that goes quickly, and closes the output. */
    void finish() {
        try {
            if (waiting.offer(Optional.empty())) {
                sent.await(1, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void receive(InputStream source, Consumer<I> receiver) {
        // Any byte is a sign of life, so that a long design on a slow line is not taken for silence.
        DataInputStream in = new DataInputStream(new BufferedInputStream(new FilterInputStream(source) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                silentBeats.set(0);
                return count;
            }
        }));
        try {
            Frames.readGreeting(in);
            greeted = true;
            for (I message = Frames.read(language.incoming(), in);
                    !lost.isDone();
                    message = Frames.read(language.incoming(), in)) {
                receiver.accept(message);
            }
        } catch (IOException e) {
            lost.complete(e);
        } catch (RuntimeException e) {
            // Well formed, but it refers to a state or a module that is not there.
            lost.complete(new StreamCorruptedException("a message contradicts itself"));
        }
    }

    private void transmit(OutputStream target) {
        try (OutputStream out = target) {
            out.write(Frames.greeting());
            out.flush();
            for (Optional<O> next = waiting.take(); next.isPresent(); next = waiting.take()) {
                out.write(Frames.frame(RecordWriter.write(language.outgoing(), next.get())));
                out.flush();
            }
        } catch (IOException | InterruptedException e) {
            // The reader tells of the loss, once it has read the peer's last words.
            waiting.clear();
        } finally {
            sent.countDown();
        }
    }

    private void pulse(Duration silence) {
        while (!lost.isDone()) {
            LockSupport.parkNanos(HEARTBEAT.toNanos());
            send(language.signOfLife());
            // Logging in and starting a program on a small board take longer than any later answer.
            if (HEARTBEAT.multipliedBy(silentBeats.incrementAndGet()).compareTo(silence.multipliedBy(greeted ? 1 : 6))
                    > 0) {
                lost.complete(new InterruptedIOException(
                        "nothing was heard for " + Durations.describe(silence.multipliedBy(greeted ? 1 : 6))));
            }
        }
    }
}
