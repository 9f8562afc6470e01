package org.etalon.ui.widgets;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.file.FileNames;
import org.etalon.ui.Settings;
import org.etalon.ui.internal.FaultReport;
import org.etalon.ui.internal.Recovery;

/** The small questions and messages of the workbench, in the user's language. */
public final class Dialogs {

    private static final Messages MESSAGES = Messages.of(Dialogs.class);
    private static final String TITLE = "Etalon";
    private static final String FOLDER = "folder";

    private static Function<FileDialog, @Nullable String> chooser = FileDialog::open;

    private static boolean tellingOfFault;

    private Dialogs() {}

    /** The shell that a new dialog belongs to. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Runs something that the user asked for, and shows its refusal or its fault if there is one. */
    public static void guard(Runnable work) {
        try {
            work.run();
        } catch (BadInputException e) {
            error(e.getMessage());
        } catch (RuntimeException | LinkageError e) {
            fault(e);
        }
    }

    public static void error(String message) {
        open(Icon.ERROR, message, MESSAGES.get("close"));
    }

    public static void inform(String message) {
        open(Icon.INFO, message, MESSAGES.get("close"));
    }

    /** Tells of an exception that is no fault of the user's, logs it, and secures the unsaved work. */
    public static void fault(Throwable fault) {
        if (fault instanceof InvalidPathException illegal) {
            error(FileNames.refusal(illegal).getMessage());
            return;
        }
        ILog.of(Dialogs.class).error(String.valueOf(fault.getMessage()), fault);
        // A fault in painting or in a timer would otherwise open one dialog on another.
        if (!tellingOfFault) {
            tellingOfFault = true;
            try {
                Recovery.keepAll();
                UserAction report = saveFaultReport();
                if (open(Icon.ERROR, MESSAGES.get("fault"), MESSAGES.get("close"), report.label()) == 1) {
                    report.run();
                }
            } finally {
                tellingOfFault = false;
            }
        }
    }

    /** Asks where to put the file that is sent with a report of a fault. */
    public static UserAction saveFaultReport() {
        String title = MESSAGES.get("report");
        return new UserAction(
                title,
                Icon.EXPORT,
                () -> export(title, MESSAGES.get("report.name", LocalDate.now()), FaultReport::write, "txt"));
    }

    /** Whether the user pressed the button with the verb, and not Cancel. */
    public static boolean confirm(String question, String verb) {
        return choose(question, verb) == 0;
    }

    /** The index of the answer pressed, or -1 for Cancel. The first answer is the default. */
    public static int choose(String question, String... answers) {
        String[] buttons = Arrays.copyOf(answers, answers.length + 1);
        buttons[answers.length] = MESSAGES.get("cancel");
        int pressed = open(Icon.WARNING, question, buttons);
        return pressed == answers.length ? -1 : pressed;
    }

    private static int open(Icon icon, String message, String... buttons) {
        int[] pressed = {-1};
        new FormDialog(TITLE, 520) {
            @Override
            protected void create(Composite body) {
                Composite row = Widgets.row(body, 2);
                Label picture = Widgets.label(row, "");
                picture.setImage(icon.image(32));
                GridDataFactory.swtDefaults()
                        .align(SWT.BEGINNING, SWT.BEGINNING)
                        .applyTo(picture);
                Widgets.note(row, message).setForeground(Palette.INK);
            }

            @Override
            @NonNullByDefault({})
            protected void createButtonsForButtonBar(Composite parent) {
                for (int i = 0; i < buttons.length; i++) {
                    createButton(parent, IDialogConstants.CLIENT_ID + i, buttons[i], i == 0);
                }
                getButton(IDialogConstants.CLIENT_ID).setFocus();
            }

            @Override
            protected void buttonPressed(int id) {
                pressed[0] = id - IDialogConstants.CLIENT_ID;
                close();
            }
        }.open();
        return pressed[0];
    }

    /** Asks for a line of text until {@code use} takes it without a {@link BadInputException}, or the user cancels. */
    public static boolean askText(String title, String label, String initial, Consumer<String> use) {
        String[] typed = {initial};
        return new FormDialog(title, 460) {
            @Override
            protected void create(Composite body) {
                Widgets.note(body, label);
                Text text = Form.fill(new Text(body, SWT.BORDER), label);
                text.setText(initial);
                text.selectAll();
                text.addModifyListener(event -> typed[0] = text.getText());
            }

            @Override
            protected void accept() {
                use.accept(typed[0].strip());
            }
        }.ask();
    }

    /** Asks for a file to read, with one of some extensions, given without the dot. */
    public static Optional<Path> openFile(String title, String... extensions) {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterExtensions(Stream.of(extensions).map(one -> "*." + one).collect(Collectors.joining(";")), "*");
        return Optional.<String>ofNullable(choose(dialog)).map(Path::of);
    }

    /** Asks for a file to write. One typed without any of the extensions gets the chosen filter's. */
    public static Optional<Path> saveFile(String title, String name, String... extensions) {
        FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFileName(FileNames.from(name) + "." + extensions[0]);
        dialog.setFilterExtensions(Stream.of(extensions).map(one -> "*." + one).toArray(String[]::new));
        String chosen = choose(dialog);
        if (chosen == null
                || Stream.of(extensions)
                        .anyMatch(one -> chosen.toLowerCase(Locale.ROOT).endsWith("." + one))) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        Path file = Path.of(chosen + "." + extensions[Math.max(0, dialog.getFilterIndex())]);
        boolean free = !Files.exists(file) || confirm(MESSAGES.get("exists", file), MESSAGES.get("replace"));
        return free ? Optional.of(file) : Optional.empty();
    }

    /** Asks for a file, and writes it in the background. The writer must work on copies of model objects. */
    public static void export(String title, String name, Consumer<Path> writer, String... extensions) {
        saveFile(title, name, extensions)
                .ifPresent(file -> Background.run(
                        title,
                        monitor -> {
                            writer.accept(file);
                            return file;
                        },
                        written -> StatusLine.info(MESSAGES.get("exported", written))));
    }

    /** Starts in the folder that was last chosen from. */
    private static @Nullable String choose(FileDialog dialog) {
        if (!Settings.get(FOLDER).isEmpty()) {
            dialog.setFilterPath(Settings.get(FOLDER));
        }
        String chosen = chooser.apply(dialog);
        if (chosen != null) {
            Settings.set(FOLDER, String.valueOf(Path.of(chosen).toAbsolutePath().getParent()));
        }
        return chosen;
    }

    /** Puts something else in the place of the system's file dialog, which tests cannot drive. */
    public static void chooseFilesWith(Function<FileDialog, @Nullable String> other) {
        chooser = other;
    }
}
