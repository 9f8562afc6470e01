package org.etalon.ui.instrument;

import java.util.List;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.instrument.connection.DriverFolders;
import org.etalon.plugin.Plugins;
import org.etalon.ui.Editors;
import org.etalon.ui.Node;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;

/** Adds the instruments view and the plug-ins page to the workbench. */
public final class InstrumentContribution implements org.etalon.ui.Contribution {

    public InstrumentContribution() {
        DriverFolders.useLaboratory(org.etalon.ui.Settings::laboratory);
    }

    @Override
    public List<Node> nodes() {
        Node instruments = Node.of(InstrumentsScreen.screen()).withOrder(80);
        Screen plugins = PluginsScreen.screen();
        Node warning = Node.of(plugins.title(), Icon.WARNING, () -> Editors.open(plugins))
                .withDetail(Messages.of(PluginsScreen.class).get("plugins.broken"))
                .withOrder(90);
        return arePluginsSound() ? List.of(instruments) : List.of(instruments, warning);
    }

    private static boolean arePluginsSound() {
        try {
            return Plugins.ofUser().list().stream()
                    .allMatch(plugin -> plugin.problem().isEmpty());
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    @Override
    public List<UserAction> toolsMenu() {
        return List.of(opening(InstrumentsScreen.screen()), ReplayDialog.action(), opening(PluginsScreen.screen()));
    }

    private static UserAction opening(Screen screen) {
        return new UserAction(screen.title(), screen.icon(), () -> Editors.open(screen));
    }
}
