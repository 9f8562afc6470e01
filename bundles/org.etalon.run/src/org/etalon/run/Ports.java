package org.etalon.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.calibration.Role;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.InstrumentUsed;

/** The open ports of a run. One instrument may serve several roles, and one port several instruments. */
final class Ports implements AutoCloseable {

    /** An instrument that has been greeted. */
    record Opened(Setup setup, Instrument instrument, boolean simulated) {

        /** The lasting note of it in a record. */
        InstrumentUsed used(Role role, @Nullable String measurand) {
            Identity identity = instrument.identity();
            InstrumentUsed used = EvidenceFactory.eINSTANCE.createInstrumentUsed();
            used.setRole(role);
            used.setMeasurand(measurand);
            used.setFamily(setup.family());
            used.setModel((identity.maker() + " " + identity.model()).strip());
            used.setSerialNumber(identity.serialNumber().isEmpty() ? null : identity.serialNumber());
            used.setSimulated(simulated);
            return used;
        }
    }

    private final RunListener listener;
    private final Map<Setup, Opened> opened = new HashMap<>();
    private final Map<String, Session> byAddress = new HashMap<>();
    private final Set<List<Object>> uses = new HashSet<>();
    private final List<Session> sessions = new ArrayList<>();

    Ports(RunListener listener) {
        this.listener = listener;
    }

    boolean isOpen(Setup setup) {
        return opened.containsKey(setup);
    }

    /** True once for each instrument and role, so that a warning about it is given once. */
    boolean isFirstUse(Setup setup, Role role) {
        return uses.add(List.of(setup, role));
    }

    Opened open(Setup setup) throws InstrumentException {
        Opened known = opened.get(setup);
        if (known != null) {
            return known;
        }
        Session port = byAddress.get(setup.address().toString());
        Session session = port == null ? Session.open(setup, listener::wire) : port.beside(setup);
        sessions.add(session);
        byAddress.putIfAbsent(setup.address().toString(), session);
        Opened greeted = new Opened(setup, session.instrument(), session.isSimulated());
        opened.put(setup, greeted);
        return greeted;
    }

    Session open(SimulatedInstrument simulator) throws InstrumentException {
        Session session = simulator.connect(simulator.driver().family(), listener::wire);
        sessions.add(session);
        return session;
    }

    @Override
    public void close() {
        sessions.forEach(Session::close);
    }
}
