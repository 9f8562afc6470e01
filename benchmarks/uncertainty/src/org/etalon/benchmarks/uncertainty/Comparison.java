package org.etalon.benchmarks.uncertainty;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks and the NumPy baseline one after the other, and prints the ratios. */
public final class Comparison {

    private static final Path BASELINE = Cases.ROOT.resolveSibling("shared/tools/numpy-baseline.py");
    private static final int MANY_TRIALS = 20_000_000;
    private static final int REPEATS = 5;
    private static final int PROCESSES = 11;

    /** 16 bytes a trial, for everything that the process holds. */
    private static final String HEAP = "-Xmx305m";

    private Comparison() {}

    public static void main(String[] parts) throws IOException, InterruptedException, RunnerException {
        if (parts.length == 0 || parts[0].equals("jmh")) {
            warm();
        }
        if (parts.length == 0 || parts[0].equals("command-line")) {
            commandLine();
        }
    }

    private static void warm() throws IOException, InterruptedException, RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .mode(Mode.AverageTime)
                        .forks(1)
                        .jvmArgsAppend("-XX:+UseSerialGC")
                        .warmupIterations(4)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(REPEATS)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .build())
                .run();
        Map<String, Double> numpy = numpy(1_000_000);
        System.out.println("\n10^6 trials, JMH");
        for (RunResult result : results) {
            String id = result.getParams().getParam("id");
            if (id != null) {
                print(id, result.getPrimaryResult().getScore() / 1000, numpy);
            }
        }
    }

    /** Start-up is what the same command takes for 1000 trials, which leave the compiler all its work to do. */
    private static void commandLine() throws IOException, InterruptedException {
        Map<String, Double> numpy = numpy(MANY_TRIALS);
        System.out.println("\n2e7 trials, command line with " + HEAP + ", less start-up, median of " + PROCESSES);
        for (String id : List.of("gum-h1", "orifice-benchmark")) {
            double[] whole = new double[PROCESSES];
            double[] start = new double[PROCESSES];
            for (int i = 0; i < PROCESSES; i++) {
                whole[i] = etalon(id, MANY_TRIALS);
                start[i] = etalon(id, 1000);
            }
            print(id, median(whole) - median(start), numpy);
        }
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private static void print(String id, double seconds, Map<String, Double> numpy) {
        String ratio = numpy.containsKey(id)
                ? "NumPy %8.1f ms   %4.1f times".formatted(1000 * numpy.get(id), numpy.get(id) / seconds)
                : "no baseline: " + BASELINE + " is absent";
        System.out.printf("%-18s Etalon %6.1f ms   %s%n", id, 1000 * seconds, ratio);
    }

    private static double etalon(String id, int trials) throws IOException, InterruptedException {
        String launcher = System.getProperty("etalon.home") + "/bin/etalon";
        ProcessBuilder command =
                new ProcessBuilder(launcher, "budget", Cases.table(id).toString(), "--json", "--trials", "" + trials);
        command.environment().put("ETALON_JAVA_OPTIONS", HEAP);
        long start = System.nanoTime();
        output(command);
        return (System.nanoTime() - start) / 1e9;
    }

    /** The seconds for each case. */
    private static Map<String, Double> numpy(int trials) throws IOException, InterruptedException {
        Map<String, Double> seconds = new HashMap<>();
        if (Files.exists(BASELINE)) {
            output(new ProcessBuilder("/usr/bin/python3", BASELINE.toString(), "" + trials))
                    .lines()
                    .map(line -> line.split(" "))
                    .forEach(words -> seconds.put(words[0], Double.valueOf(words[1])));
        }
        return seconds;
    }

    private static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command() + " failed");
        }
        return output;
    }
}
