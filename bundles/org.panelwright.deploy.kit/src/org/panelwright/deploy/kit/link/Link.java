package org.panelwright.deploy.kit.link;

import java.io.IOException;
import java.time.Duration;

/** A byte stream to a kit, with the clock that its time-outs run on. One thread uses it at a time. */
public interface Link extends AutoCloseable {
    /** The port, as the user would name it. */
    String name();

    /** Sends the bytes without a pause between them. Fails when the device has gone. */
    void write(byte[] bytes) throws IOException;

    /**
     * Waits for at least one byte. A serial port may wait up to 100 ms whatever the time-out.
     *
     * @return how many bytes came, or 0 if none did in time
     * @throws IOException when the device has gone
     */
    int read(byte[] buffer, Duration timeout) throws IOException;

    /** The time since some fixed moment. */
    Duration now();

    @Override
    void close();
}
