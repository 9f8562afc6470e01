package org.etalon.cli.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code etalon} itself, with the options that every command inherits. */
@Command(
        name = "etalon",
        versionProvider = CommonOptions.Version.class,
        synopsisSubcommandLabel = "[COMMAND]",
        description = "Pressure and flow calibration, from readings to certificate. With no command: the workbench.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done, even when the device is out of limits",
            "1:a fault of Etalon's",
            "2:bad input",
            "3:instrument failure"
        })
final class CommonOptions {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", scope = ScopeType.INHERIT, versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean debug;

    @Option(
            names = "--lab",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description =
                    "The laboratory folder, or postgresql://HOST:PORT/DATABASE (default: ETALON_LAB, else the one in the preferences, else Etalon in the home folder).")
    @Nullable
    String laboratory;

    /** The product's version is that of this bundle. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Etalon " + FrameworkUtil.getBundle(Version.class).getVersion()
            };
        }
    }
}
