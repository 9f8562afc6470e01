package org.etalon.cli.instrument.internal;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.cli.Command;
import org.etalon.cli.CommandFailure;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.driver.DeclaredDriver;
import org.etalon.instrument.Driver;
import org.etalon.instrument.contract.DriverContract;
import org.etalon.plugin.Plugin;
import org.etalon.plugin.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon plugin}. */
@CommandLine.Command(
        name = "plugin",
        description = "Install, list, check and remove plug-ins.",
        subcommands = {
            PluginCommand.Install.class,
            PluginCommand.ListAll.class,
            PluginCommand.Remove.class,
            PluginCommand.CheckDriver.class
        })
public final class PluginCommand implements Command {

    private static final Messages MESSAGES = InstrumentOptions.MESSAGES;

    @Override
    public void run(Invocation invocation) {
        new ListAll().run(invocation);
    }

    private static void print(Invocation invocation, List<Plugin> plugins) {
        TextTable table = new TextTable(MESSAGES.get("plugin.headings").split(","));
        plugins.forEach(plugin -> table.row(
                plugin.id(),
                plugin.version(),
                plugin.problem()
                        .map(problem -> MESSAGES.get("plugin.broken", problem))
                        .orElse(String.join(", ", plugin.contributions()))));
        table.print(invocation.out());
    }

    @CommandLine.Command(name = "install", description = "Install or update plug-ins. They run with all your rights.")
    static final class Install implements Command {

        @Parameters(arity = "1..*", paramLabel = "JAR", description = "OSGi bundles, each after those that it needs.")
        private List<Path> jars = new ArrayList<>();

        @Override
        public void run(Invocation invocation) {
            print(invocation, jars.stream().map(Plugins.ofUser()::install).toList());
        }
    }

    @CommandLine.Command(name = "list", description = "List the plug-ins, and why any of them does not work.")
    static final class ListAll implements Command {

        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        @Override
        public void run(Invocation invocation) {
            List<Plugin> plugins = Plugins.ofUser().list();
            if (!json) {
                print(invocation, plugins);
                return;
            }
            JsonArray array = new JsonArray();
            for (Plugin plugin : plugins) {
                JsonObject object = new JsonObject();
                object.addProperty("id", plugin.id());
                object.addProperty("version", plugin.version());
                object.add("contributions", new Gson().toJsonTree(plugin.contributions()));
                object.addProperty(
                        "problem",
                        plugin.problem().<@Nullable String>map(Text::get).orElse(null));
                array.add(object);
            }
            JsonObject result = new JsonObject();
            result.add("plugins", array);
            invocation.print(result);
        }
    }

    @CommandLine.Command(name = "remove", description = "Remove a plug-in.")
    static final class Remove implements Command {

        @Parameters(paramLabel = "ID", description = "As the list shows it.")
        private String id = "";

        @Override
        public void run(Invocation invocation) {
            Plugins.ofUser().remove(id);
        }
    }

    @CommandLine.Command(
            name = "check",
            description = "Run the contract test of a driver against its own simulator; exit 3 if it fails.")
    static final class CheckDriver implements Command {

        @Parameters(paramLabel = "FAMILY", description = "The family, or a .driver file.")
        private String family = "";

        @Override
        public void run(Invocation invocation) {
            InstrumentOptions.useLaboratory(invocation);
            Driver driver = InstrumentOptions.driver(family);
            Map<String, DriverContract> contracts = driver instanceof DeclaredDriver declared
                    ? declared.contracts()
                    : Map.of("", new DriverContract(driver));
            TextTable table = new TextTable(MESSAGES.get("check.headings").split(","));
            int failures = 0;
            for (Map.Entry<String, DriverContract> contract : contracts.entrySet()) {
                String channel = contracts.size() > 1 ? contract.getKey() + ": " : "";
                failures += check(contract.getValue().rules(), channel, "check.failed", table);
                check(contract.getValue().laterRules(), channel, "check.advice", table);
            }
            table.print(invocation.out());
            if (failures > 0) {
                throw new CommandFailure(
                        CommandFailure.INSTRUMENT, MESSAGES.text("check.broken", family, failures), null);
            }
        }

        /** Adds a row for each rule, and returns how many were broken. */
        private static int check(List<DriverContract.Rule> rules, String channel, String verdict, TextTable table) {
            int broken = 0;
            for (DriverContract.Rule rule : rules) {
                Optional<String> breach = rule.breach();
                table.row(
                        channel + rule.name().get(),
                        breach.map(how -> MESSAGES.get(verdict, how)).orElse(MESSAGES.get("check.passed")));
                broken += breach.isPresent() ? 1 : 0;
            }
            return broken;
        }
    }
}
