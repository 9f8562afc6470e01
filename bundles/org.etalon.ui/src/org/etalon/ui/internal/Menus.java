package org.etalon.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.etalon.base.Messages;
import org.etalon.ui.Contribution;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.help.Manual;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;

/** The menu bar. Items with a key are commands, which {@code plugin.xml} declares and binds. */
final class Menus extends ActionBarAdvisor {

    private static final Messages MESSAGES = Messages.of(Menus.class);

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    @NonNullByDefault({})
    protected void fillStatusLine(IStatusLineManager line) {
        line.add(new JobIndicator());
        line.add(new PinnedNotice());
    }

    @Override
    @NonNullByDefault({})
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "file");
        List<UserAction> news = DocumentActions.create();
        for (UserAction action : news) {
            file.add(action == news.getFirst() ? command("new", action) : item(action));
        }
        file.add(new Separator());
        file.add(command("open", DocumentActions.open()));
        file.add(item(DocumentActions.importing()));
        file.add(new Separator());
        file.add(command("save", onEditor("save", Icon.SAVE, DocumentEditor::canSave, DocumentEditor::save)));
        file.add(command(
                "saveAs", onEditor("saveAs", Icon.SAVE, DocumentEditor::isSaveAsAllowed, DocumentEditor::doSaveAs)));
        file.add(command("export", onEditor("export", Icon.EXPORT, editor -> true, DocumentActions::export)));
        IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
        file.add(command(
                "close",
                new UserAction(
                        MESSAGES.get("close"),
                        Icon.DOCUMENT,
                        () -> window.getActivePage() != null
                                && window.getActivePage().getActiveEditor() != null,
                        () -> Editors.page().closeEditor(Editors.page().getActiveEditor(), true))));
        file.add(new Separator());
        file.add(command("preferences", opening(Preferences.screen())));
        file.add(command(
                "quit",
                new UserAction(
                        MESSAGES.get("quit"), Icon.STOP, () -> window.getShell().close())));

        MenuManager edit = menu(bar, "edit");
        edit.add(command("undo", onEdits("undo", Icon.UNDO, Edits::canUndo, Edits::undo)));
        edit.add(command("redo", onEdits("redo", Icon.REDO, Edits::canRedo, Edits::redo)));
        edit.add(new Separator());
        edit.add(command("search", new UserAction(MESSAGES.get("search"), Icon.SEARCH, NavigatorView::search)));
        edit.add(command(
                "nextFinding",
                onEditor(
                        "nextFinding",
                        Icon.WARNING,
                        editor -> !editor.findings().isEmpty(),
                        editor -> FindingsView.next())));
        edit.add(command("nextPage", onEditor("nextPage", Icon.DOWN, editor -> true, editor -> editor.turnPage(1))));
        edit.add(command(
                "previousPage", onEditor("previousPage", Icon.UP, editor -> true, editor -> editor.turnPage(-1))));
        edit.add(command("nextEditor", new UserAction(MESSAGES.get("nextEditor"), Icon.DOCUMENT, Menus::nextEditor)));

        contributed(bar, "laboratory", Contribution::laboratoryMenu);
        contributed(bar, "tools", Contribution::toolsMenu);

        MenuManager help = menu(bar, "help");
        help.add(command("manual", new UserAction(MESSAGES.get("manual"), Icon.DOCUMENT, Manual::open)));
        help.add(item(opening(Welcome.screen())));
        help.add(item(Dialogs.saveFaultReport()));
        help.add(item(new UserAction(MESSAGES.get("about"), Icon.INFO, () -> new AboutDialog().open())));
    }

    private static void nextEditor() {
        List<IEditorReference> editors = List.of(Editors.page().getEditorReferences());
        if (!editors.isEmpty()) {
            int front =
                    editors.indexOf(Editors.page().getReference(Editors.page().getActiveEditor()));
            Editors.page().activate(editors.get((front + 1) % editors.size()).getPart(true));
        }
    }

    private static MenuManager menu(IMenuManager bar, String key) {
        MenuManager menu = new MenuManager(MESSAGES.get("menu." + key), "org.etalon.ui." + key);
        bar.add(menu);
        return menu;
    }

    private static void contributed(IMenuManager bar, String key, Function<Contribution, List<UserAction>> purpose) {
        List<UserAction> actions = Contribution.collect(purpose);
        if (!actions.isEmpty()) {
            MenuManager menu = menu(bar, key);
            actions.forEach(action -> menu.add(item(action)));
        }
    }

    private static UserAction opening(Screen screen) {
        return new UserAction(screen.title(), screen.icon(), () -> Editors.open(screen));
    }

    /** Acts on the edits of the document or the screen in front, once any typing has been finished. */
    private UserAction onEdits(String key, Icon icon, Predicate<Edits> enabled, Consumer<Edits> work) {
        IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
        Supplier<Optional<Edits>> edits = () -> switch (window.getActivePage() == null
                ? null
                : window.getActivePage().getActiveEditor()) {
            case DocumentEditor<?> editor -> Optional.of(editor.edits());
            case ScreenEditor screen -> screen.edits();
            case null, default -> Optional.empty();
        };
        return new UserAction(
                MESSAGES.get(key), icon, () -> edits.get().filter(enabled).isPresent(), () -> {
                    if (Editors.page().getActiveEditor() instanceof ScreenEditor screen) {
                        screen.settle();
                    }
                    edits.get().ifPresent(work);
                });
    }

    private UserAction onEditor(
            String key, Icon icon, Predicate<DocumentEditor<?>> enabled, Consumer<DocumentEditor<?>> work) {
        IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
        return new UserAction(
                MESSAGES.get(key),
                icon,
                () -> window.getActivePage() != null
                        && window.getActivePage().getActiveEditor() instanceof DocumentEditor<?> editor
                        && enabled.test(editor),
                () -> Editors.active().ifPresent(work));
    }

    private static IContributionItem item(UserAction action) {
        return new ActionContributionItem(new Action(action.label()) {
            @Override
            public void run() {
                action.run();
            }
        });
    }

    private IContributionItem command(String name, UserAction action) {
        IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
        String id = "org.etalon.ui." + name;
        // The window's own handlers would stay off after a dialog until a window manager gave it the focus back.
        window.getWorkbench().getService(IHandlerService.class).activateHandler(id, new AbstractHandler() {
            @Override
            @NonNullByDefault({})
            public @Nullable Object execute(ExecutionEvent event) {
                // A cell that is being typed in may hold the only change, so Save must see it before it is refused.
                Editors.active().ifPresent(DocumentEditor::settle);
                action.run();
                return null;
            }

            @Override
            public boolean isEnabled() {
                return name.equals("save") || action.enabled().getAsBoolean();
            }
        });
        CommandContributionItemParameter item = new CommandContributionItemParameter(window, id, id, SWT.PUSH);
        item.label = action.label();
        return new CommandContributionItem(item);
    }
}
