package org.etalon.ui.driver;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

/** The gauge of the manual's walk-through, which does not exist, on a loopback port. No driver knows its protocol. */
final class ExampleGauge implements AutoCloseable {

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private volatile String reading = "P= +101.325 KPA;S";

    ExampleGauge() throws IOException {
        Thread.ofPlatform().daemon().start(() -> {
            while (!listener.isClosed()) {
                try (Socket socket = listener.accept()) {
                    serve(socket);
                } catch (IOException closed) {
                    // The client has gone, or the test is over.
                }
            }
        });
    }

    private void serve(Socket socket) throws IOException {
        BufferedReader requests =
                new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII));
        for (String request = requests.readLine(); request != null; request = requests.readLine()) {
            String reply = "RP?".equals(request) ? reading : "ERR 1";
            socket.getOutputStream().write((reply + "\r\n").getBytes(StandardCharsets.US_ASCII));
        }
    }

    void show(String reply) {
        reading = reply;
    }

    String address() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
