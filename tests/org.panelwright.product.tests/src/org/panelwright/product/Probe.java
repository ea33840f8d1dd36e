package org.panelwright.product;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Runs inside the product under test and says what is on its screen. It only looks: every key and click comes from
 * outside, through the X server.
 */
public final class Probe implements BundleActivator {
    static final String SOCKET_VARIABLE = "PANELWRIGHT_PROBE";

    private Survey survey;

    @Override
    public void start(BundleContext context) throws IOException {
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                .bind(UnixDomainSocketAddress.of(Path.of(System.getenv(SOCKET_VARIABLE))));
        Thread thread = new Thread(() -> serve(server), "Probe");
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(ServerSocketChannel server) {
        while (server.isOpen()) {
            try (SocketChannel client = server.accept()) {
                String sought = new DataInputStream(Channels.newInputStream(client)).readUTF();
                ObjectOutputStream answer =
                        new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(client)));
                answer.writeObject(look(sought).toArray(Seen[]::new));
                answer.flush();
            } catch (IOException | SWTException e) {
                System.err.println("The probe gave no answer: " + e);
            }
        }
    }

    private List<Seen> look(String sought) {
        if (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
            return List.of();
        }
        Display display = PlatformUI.getWorkbench().getDisplay();
        return display.syncCall(() -> {
            if (survey == null) {
                survey = new Survey(display);
            }
            return survey.take(sought);
        });
    }

    @Override
    public void stop(BundleContext context) {}
}
