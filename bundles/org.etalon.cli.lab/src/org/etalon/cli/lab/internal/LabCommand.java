package org.etalon.cli.lab.internal;

import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import picocli.CommandLine;

/** {@code etalon lab}. */
@CommandLine.Command(
        name = "lab",
        description = "Keep the laboratory's registers, issue certificates and check the audit trail.",
        subcommands = {
            SettingsCommand.class,
            StandardCommands.Show.class,
            StandardCommands.Import.class,
            StandardCommands.ImportDcc.class,
            StandardCommands.Export.class,
            StandardCommands.Retire.class,
            InstallationCommands.Show.class,
            InstallationCommands.Put.class,
            ProcedureCommands.class,
            ScopeCommands.class,
            CheckCommands.class,
            DriftCommand.class,
            EquipmentCommands.class,
            ComparisonCommands.class,
            OrderCommands.class,
            CustomerCommands.Show.class,
            CustomerCommands.Put.class,
            DeviceCommands.Show.class,
            DeviceCommands.Put.class,
            DeviceCommands.History.class,
            DeviceCommands.Interval.class,
            WorkCommands.Work.class,
            WorkCommands.Again.class,
            WorkCommands.Submit.class,
            WorkCommands.SendBack.class,
            DraftCommands.Add.class,
            DraftCommands.Pick.class,
            DraftCommands.Review.class,
            DraftCommands.Reopen.class,
            CertificateCommands.IssueThem.class,
            CertificateCommands.Correct.class,
            CertificateCommands.Search.class,
            CertificateCommands.Show.class,
            CertificateCommands.Fetch.class,
            CertificateCommands.Recall.class,
            SafekeepingCommands.Trail.class,
            SafekeepingCommands.Verify.class,
            SafekeepingCommands.Accept.class,
            SafekeepingCommands.BackUp.class,
            SafekeepingCommands.RestoreBackup.class,
            UserCommands.class,
            KeyCommands.class,
            ServerCommands.Move.class,
            ServerCommands.Synchronize.class
        })
public final class LabCommand implements Command {

    @Override
    public void run(Invocation invocation) {
        throw Messages.of(LabCommand.class).badInput("noCommand");
    }
}
