package org.etalon.cli.instrument.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.run.Operator;
import org.etalon.run.Run;

/** The operator at a terminal. The end of the input aborts at the next question. */
final class Terminal implements Operator {

    private static final Messages MESSAGES = RunCommand.MESSAGES;
    private static final Set<String> YES = Set.of("y", "yes", "是");
    private static final Set<String> NO = Set.of("n", "no", "否");

    private final PrintWriter err;
    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();
    private volatile boolean ended;
    private volatile boolean asking;

    Terminal(PrintWriter err) {
        this.err = err;
    }

    /** Reads on a thread of its own, so that commands get through while the run is busy. */
    void listen(InputStream in, Run run) {
        // A Windows console delivers what is typed in its code page.
        Charset charset = isTerminal() ? System.console().charset() : Charset.defaultCharset();
        Thread.ofPlatform().daemon().name("Terminal").start(() -> {
            try (BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset))) {
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    accept(line.strip(), run);
                }
            } catch (IOException e) {
                err.println(e);
            } finally {
                lines.add(Optional.empty());
            }
        });
    }

    private void accept(String line, Run run) {
        String[] words = line.split("\\s+", 2);
        if (words[0].equalsIgnoreCase("drop")) {
            drop(words.length > 1 ? words[1] : "", run);
            return;
        }
        switch (line.toLowerCase(Locale.ROOT)) {
            case "pause" -> {
                run.pause();
                err.println(MESSAGES.get("run.paused"));
            }
            case "resume" -> run.resume();
            // In answer to a question it is meant for what was typed last.
            case "repeat" -> repeat(asking ? Run.Repeat.LAST_READ : Run.Repeat.PRESENT_POINT, run);
            case "back" -> repeat(Run.Repeat.LAST_READ, run);
            case "skip" -> {
                if (!run.skipWait()) {
                    err.println(MESSAGES.get("run.noSkip"));
                }
            }
            case "abort" -> run.abort();
            default -> lines.add(Optional.of(line));
        }
    }

    private void repeat(Run.Repeat which, Run run) {
        if (!run.repeat(which)) {
            err.println(MESSAGES.get("run.noRepeat"));
        }
    }

    private void drop(String name, Run run) {
        int device = name.isEmpty()
                ? run.deviceInQuestion().orElse(-1)
                : run.deviceNames().indexOf(name);
        if (device < 0) {
            err.println(MESSAGES.get("run.dropWhich", String.join(", ", run.deviceNames())));
        } else {
            run.dropOut(device);
        }
    }

    /** Whether a question met the end of the input. */
    boolean hasEnded() {
        return ended;
    }

    @Override
    public void instruct(Text instruction) throws InterruptedException {
        ask(MESSAGES.get("ask.instruction", instruction));
    }

    @Override
    public boolean judge(Text check) throws InterruptedException {
        return yesOrNo(MESSAGES.get("ask.check", check));
    }

    @Override
    public BigDecimal read(Text what, String unit) throws InterruptedException {
        while (true) {
            try {
                return Numbers.parse(ask(MESSAGES.get("ask.number", what, unit)));
            } catch (BadInputException e) {
                err.println(e.getMessage());
            }
        }
    }

    /** Not an empty line, which a second Enter would give. */
    @Override
    public Optional<BigDecimal> readOr(Text what, String unit, Text otherwise) throws InterruptedException {
        while (true) {
            try {
                String line = ask(MESSAGES.get("ask.numberOr", what, unit, otherwise));
                return "=".equals(line) || "＝".equals(line) ? Optional.empty() : Optional.of(Numbers.parse(line));
            } catch (BadInputException e) {
                err.println(e.getMessage());
            }
        }
    }

    @Override
    public String name(Text what, String proposed) throws InterruptedException {
        while (true) {
            String line = ask(MESSAGES.get(proposed.isEmpty() ? "ask.names" : "ask.namesOr", what, proposed));
            String names = "=".equals(line) || "＝".equals(line) ? proposed : line;
            if (!names.isEmpty()) {
                return names;
            }
        }
    }

    @Override
    public boolean retry(Text failure) throws InterruptedException {
        try {
            return yesOrNo(MESSAGES.get("ask.retry", failure));
        } catch (InterruptedException e) {
            if (!ended) {
                throw e;
            }
            return false;
        }
    }

    private boolean yesOrNo(String question) throws InterruptedException {
        while (true) {
            String answer = ask(question).toLowerCase(Locale.ROOT);
            if (YES.contains(answer) || NO.contains(answer)) {
                return YES.contains(answer);
            }
        }
    }

    private String ask(String question) throws InterruptedException {
        // What a person typed before the question, such as a second Enter, does not answer it. A script's lines do.
        if (isTerminal()) {
            lines.removeIf(Optional::isPresent);
        }
        asking = true;
        try {
            err.println("> " + question);
            Optional<String> line = ended ? Optional.empty() : lines.take();
            ended = line.isEmpty();
            return line.orElseThrow(InterruptedException::new);
        } finally {
            asking = false;
        }
    }

    /** Java 22 to 24 give a console even to redirected streams. */
    private static boolean isTerminal() {
        int release = Runtime.version().feature();
        return System.console() != null && (release < 22 || release > 24);
    }
}
