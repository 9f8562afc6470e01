package org.etalon.instrument;

import java.util.Optional;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;

/** An instrument could not be reached or understood, or it refused. */
public final class InstrumentException extends Exception {

    private static final long serialVersionUID = 1L;
    private static final Messages MESSAGES = Messages.of(Driver.class);

    /** What went wrong, for callers that react differently. */
    public enum Problem {
        PORT_MISSING,
        PORT_BUSY,
        PORT_FORBIDDEN,
        UNREACHABLE,
        DISCONNECTED,
        SILENT,
        GARBLED,
        REFUSED,
        /** The reply was understood, but is not ready, over range or in the wrong unit. */
        UNUSABLE,
        INTERRUPTED
    }

    private final Problem problem;
    private final transient Text text;

    public InstrumentException(Problem problem, Text text) {
        super(text.in(Language.EN));
        this.problem = problem;
        this.text = text;
    }

    /** For a parser to throw at a reply that makes no sense; the transport then asks again. */
    public static InstrumentException garbled(String reply) {
        String shown = reply.length() > 80 ? reply.substring(0, 80) + "…" : reply;
        return new InstrumentException(Problem.GARBLED, MESSAGES.text("garbled", shown));
    }

    /** The instrument understood a command and would not carry it out; asking again is pointless. */
    public static InstrumentException refused(String command, Text reason) {
        return new InstrumentException(Problem.REFUSED, MESSAGES.text("refused", command, reason));
    }

    /** A step with an instrument. */
    @FunctionalInterface
    public interface Step<T> {
        T run() throws InstrumentException;
    }

    /** Tries a command that not every model or firmware knows; empty if the instrument refuses it. */
    public static <T> Optional<T> unlessRefused(Step<T> step) throws InstrumentException {
        try {
            return Optional.of(step.run());
        } catch (InstrumentException e) {
            if (e.problem() != Problem.REFUSED) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** Takes the place of an {@link InterruptedException}, and sets the thread's flag again. */
    public static InstrumentException interrupted() {
        Thread.currentThread().interrupt();
        return new InstrumentException(Problem.INTERRUPTED, MESSAGES.text("interrupted"));
    }

    /** The same problem, with the instrument or the place named first. */
    public InstrumentException at(String place) {
        InstrumentException placed = new InstrumentException(problem, MESSAGES.text("at", place, text));
        placed.initCause(this);
        return placed;
    }

    public Problem problem() {
        return problem;
    }

    public Text text() {
        return text;
    }
}
