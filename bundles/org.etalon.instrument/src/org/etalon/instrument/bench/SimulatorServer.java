package org.etalon.instrument.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.Link;
import org.etalon.instrument.connection.SerialPorts;
import org.etalon.instrument.connection.TcpLink;

/** Serves simulated instruments on a loopback port or a serial device, until it is closed. */
public final class SimulatorServer implements AutoCloseable {

    private static final Duration POLL = Duration.ofMillis(200);

    private final List<SimulatedInstrument> instruments;
    private final Address address;
    private final @Nullable ServerSocket listener;
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    private SimulatorServer(List<SimulatedInstrument> instruments, Address address, @Nullable ServerSocket listener) {
        this.instruments = List.copyOf(instruments);
        this.address = address;
        this.listener = listener;
    }

    /** Listens on the loopback interface only; port 0 picks a free one. */
    public static SimulatorServer onLoopback(SimulatedInstrument instrument, int port) throws InstrumentException {
        return onLoopback(List.of(instrument), port);
    }

    /** The same for instruments that share the port, as on an RS-485 line or behind a GPIB adapter. */
    public static SimulatorServer onLoopback(List<SimulatedInstrument> instruments, int port)
            throws InstrumentException {
        requireServable(instruments);
        try {
            ServerSocket listener = new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
            Address address = new Address.Tcp(listener.getInetAddress().getHostAddress(), listener.getLocalPort());
            SimulatorServer server = new SimulatorServer(instruments, address, listener);
            server.start(() -> server.accept(listener));
            return server;
        } catch (IOException e) {
            throw new InstrumentException(
                    Problem.PORT_BUSY,
                    Messages.of(SimulatorServer.class)
                            .text("listen.failed", Integer.toString(port), String.valueOf(e.getMessage())));
        }
    }

    public static SimulatorServer onSerial(SimulatedInstrument instrument, Address.Serial address)
            throws InstrumentException {
        return onSerial(List.of(instrument), address);
    }

    public static SimulatorServer onSerial(List<SimulatedInstrument> instruments, Address.Serial address)
            throws InstrumentException {
        requireServable(instruments);
        SimulatedInstrument first = instruments.getFirst();
        Link link = SerialPorts.open(
                address.device(), address.line().orElse(first.linkOptions().line(first.driver())));
        SimulatorServer server = new SimulatorServer(instruments, address, null);
        server.start(() -> {
            server.serve(link);
            server.ended.countDown();
        });
        return server;
    }

    /** A clash of addresses is refused now, and not when the first client connects. */
    private static void requireServable(List<SimulatedInstrument> instruments) {
        FarEnd.of(instruments);
    }

    public Address address() {
        return address;
    }

    /** Whether the server was closed, or its serial device has gone. */
    public boolean hasEnded() {
        return ended.getCount() == 0;
    }

    private void start(Runnable work) {
        threads.removeIf(thread -> !thread.isAlive());
        threads.add(Thread.ofPlatform().daemon().name("Simulator on " + address).start(work));
    }

    private void accept(ServerSocket socket) {
        try {
            while (!hasEnded()) {
                Link link = new TcpLink(socket.accept());
                start(() -> serve(link));
            }
        } catch (IOException e) {
            ended.countDown();
        }
    }

    private void serve(Link link) {
        FarEnd farEnd = FarEnd.of(instruments);
        try (link) {
            while (!hasEnded()) {
                for (SimulatedInstrument.Piece piece : farEnd.hear(link.read(POLL))) {
                    Thread.sleep(piece.delay());
                    link.write(piece.bytes());
                }
            }
        } catch (IOException | InterruptedException e) {
            // The client has gone, a disconnection was injected or the server is closing: this link ends either way.
        }
    }

    @Override
    public void close() {
        ended.countDown();
        try {
            ServerSocket socket = listener;
            if (socket != null) {
                socket.close();
            }
            for (Thread thread : threads) {
                thread.interrupt();
                thread.join();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
