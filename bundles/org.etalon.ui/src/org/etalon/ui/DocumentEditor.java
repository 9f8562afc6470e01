package org.etalon.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.EditorPart;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.file.FileNames;
import org.etalon.model.common.Document;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.internal.DocumentInput;
import org.etalon.ui.internal.OpenDocument;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;

/**
 * An editor of one EMF document, in pages. It supplies undo and redo, the dirty mark, safe saving, recovery after a
 * crash, notice of changes on disk, and findings that lead to their place. After each edit it calls {@link #evaluate}
 * and refreshes the page in front.
 */
public abstract class DocumentEditor<T extends Document> extends EditorPart implements ISaveablePart2 {

    private static final Messages MESSAGES = Messages.of(DocumentEditor.class);

    /** The property that changes with the findings. */
    public static final int PROP_FINDINGS = 0x1001;

    private final Class<T> documentClass;
    private final Runnable listener = this::changed;
    private List<Finding> findings = List.of();
    private @Nullable EditorFrame frame;
    private final IPartListener2 visibility = new IPartListener2() {
        @Override
        @NonNullByDefault({})
        public void partVisible(IWorkbenchPartReference part) {
            if (frame != null && part.getPart(false) == DocumentEditor.this && isAttached()) {
                catchUp();
            }
        }
    };
    private int generation;
    private long evaluated;

    protected DocumentEditor(Class<T> documentClass) {
        this.documentClass = documentClass;
    }

    /** New pages. Asked for again when the document is loaded anew, or on {@link #rebuild}. */
    protected abstract List<Page> pages();

    /** Calculates whatever the pages show, keeps it in the editor, and returns the findings. */
    protected abstract List<Finding> evaluate();

    /** Whether an edit has changed something that the pages were built from. */
    protected boolean needsNewPages() {
        return false;
    }

    /** Buttons for the header. */
    protected List<UserAction> actions() {
        return List.of();
    }

    /** Why the document cannot be edited at present, for the banner; empty if it can. */
    protected Optional<String> lockReason() {
        return Optional.empty();
    }

    /** Whether work is under way that writes to the document, so that it must be neither closed nor loaded anew. */
    protected boolean isBusy() {
        return false;
    }

    public final T document() {
        return documentClass.cast(input().part());
    }

    public final Edits edits() {
        return open().edits();
    }

    /** The name of the document's file, or the one that it will get. The tab may say more. */
    public final String name() {
        return input().getName();
    }

    /** Empty until the document has been saved. */
    public final Optional<Path> file() {
        return open().file();
    }

    public final List<Finding> findings() {
        return findings;
    }

    /** For findings that come later than {@link #evaluate}, from the background. Refreshes the page in front. */
    public final void setFindings(List<Finding> found) {
        findings = List.copyOf(found);
        firePropertyChange(PROP_FINDINGS);
        refresh();
    }

    /** Brings the banner, the buttons and the page in front up to date, without evaluating. */
    public final void refresh() {
        EditorFrame shown = frame;
        if (shown != null && !shown.isDisposed() && isAttached()) {
            showBanner(shown.banner());
            shown.refresh();
        }
    }

    /** Makes the pages anew, and keeps the same tab in front. */
    public final void rebuild() {
        frame().setPages(pages());
    }

    public final Page frontPage() {
        return frame().front();
    }

    /** Brings the next page to the front, or with -1 the one before. */
    public final void turnPage(int by) {
        frame().turn(by);
    }

    /** Goes to the place of a finding, or to the nearest thing around it that a page shows. */
    public final void reveal(Object place) {
        getSite().getPage().activate(this);
        frame().reveal(place);
    }

    /** Opens a document that is part of this one in its own editor, which shares this one's undo stack and file. */
    public final DocumentEditor<?> openPart(Document part, String name) {
        return Editors.show(new DocumentInput(open(), part, name));
    }

    /** The buttons that other bundles offer for a part of the document. */
    public final List<UserAction> partActions(EReference containment, Supplier<EObject> part) {
        return Contribution.collect(contribution -> contribution.partActions(this, containment, part));
    }

    /** Saves, asking for a name if there is none yet. False if the user cancelled or the file could not be written. */
    public final boolean save() {
        settle();
        open().awaitSave();
        Optional<Path> file = file();
        if (file.isEmpty()) {
            return saveAs();
        }
        if (open().isChangedOnDisk()) {
            String question = MESSAGES.get("overwriteQuestion", file.get().getFileName());
            int answer = Dialogs.choose(question, MESSAGES.get("saveCopy"), MESSAGES.get("overwrite"));
            if (answer != 1) {
                return answer == 0 && saveAs();
            }
        }
        try {
            write(file.get());
            return true;
        } catch (BadInputException e) {
            Dialogs.error(e.getMessage());
            return false;
        }
    }

    private boolean saveAs() {
        settle();
        DocumentType type = open().type();
        String proposal = file().isPresent() ? "" : type.proposeName(open().document());
        String name = FileNames.from(proposal.isBlank() ? open().name() : proposal);
        return Dialogs.askText(
                MESSAGES.get("saveAs"),
                MESSAGES.get("name", type.folder()),
                name,
                typed -> write(type.freeFile(type.folder(), typed)));
    }

    private void write(Path file) {
        open().save(file);
        Settings.remember(file);
        StatusLine.info(MESSAGES.get("saved", file));
        Editors.refreshNavigator();
    }

    /** Takes the file's present content in place of the editor's, as a step that can be undone. */
    public final void reload() {
        open().reload(MESSAGES.get("reload"));
    }

    /** Finishes any typing in a cell or a field. */
    public final void settle() {
        Optional.<EditorFrame>ofNullable(frame)
                .filter(shown -> !shown.isDisposed())
                .ifPresent(EditorFrame::settle);
    }

    public final void undo() {
        settle();
        edits().undo();
    }

    public final void redo() {
        settle();
        edits().redo();
    }

    @Override
    @NonNullByDefault({})
    public final void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        generation = edits().generation();
        if (input().isWhole()) {
            edits().lockWhile(() -> open().isBuiltIn() || lockReason().isPresent());
            open().watch(this::isBusy, () -> StatusLine.info(MESSAGES.get("reloaded", open().name())));
        }
        edits().addListener(listener);
        showName();
    }

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        evaluated = edits().revision();
        findings = evaluateSafely();
        getSite().getPage().addPartListener(visibility);
        List<UserAction> actions = new ArrayList<>(actions());
        actions.addAll(Contribution.collect(contribution -> contribution.editorActions(this)));
        List<UserAction> common = List.of(
                new UserAction(MESSAGES.get("undo"), Icon.UNDO, edits()::canUndo, this::undo),
                new UserAction(MESSAGES.get("redo"), Icon.REDO, edits()::canRedo, this::redo),
                new UserAction(MESSAGES.get("save"), Icon.SAVE, this::canSave, this::save));
        EditorFrame made = new EditorFrame(parent, actions, common);
        frame = made;
        showBanner(made.banner());
        rebuild();
    }

    public final boolean canSave() {
        return !isBusy() && (isDirty() || (file().isEmpty() && !open().isBuiltIn()));
    }

    private void changed() {
        if (!isAttached()) {
            Background.onUi(() -> {
                // One replacement may be announced several times, and the first closes the editor.
                if (frame != null) {
                    getSite().getPage().closeEditor(this, false);
                }
            });
            return;
        }
        showName();
        firePropertyChange(IEditorPart.PROP_DIRTY);
        if (frame != null && getSite().getPage().isPartVisible(this)) {
            catchUp();
        }
    }

    /** An editor that is behind another does not follow each edit of the document that they share. */
    private void catchUp() {
        if (evaluated != edits().revision()) {
            evaluated = edits().revision();
            findings = evaluateSafely();
            firePropertyChange(PROP_FINDINGS);
        }
        if (generation != edits().generation() || needsNewPages()) {
            generation = edits().generation();
            rebuild();
        }
        refresh();
    }

    /** A fault in a calculation must not keep the user from the document, nor from saving it. */
    private List<Finding> evaluateSafely() {
        try {
            return List.copyOf(evaluate());
        } catch (BadInputException e) {
            return List.of(Finding.error(e.text(), null));
        } catch (RuntimeException e) {
            ILog.of(DocumentEditor.class).error("The document could not be evaluated", e);
            return List.of(Finding.error(MESSAGES.text("notEvaluated"), null));
        }
    }

    private boolean isAttached() {
        return EcoreUtil.isAncestor(open().document(), input().part());
    }

    private void showName() {
        setPartName(open().type().tabTitle(open().document(), name()));
        setTitleToolTip(input().getToolTipText());
        setTitleImage(DocumentType.of(input().part()).icon().image());
    }

    private void showBanner(Banner banner) {
        UserAction saveCopy = new UserAction(MESSAGES.get("saveCopy"), Icon.SAVE, this::saveAs);
        Optional<String> lock = lockReason();
        if (open().isBuiltIn()) {
            Runnable duplicate = () -> Editors.duplicate(document(), name());
            banner.show(
                    Mark.info(MESSAGES.get("builtIn")),
                    new UserAction(MESSAGES.get("duplicate"), Icon.DUPLICATE, duplicate));
        } else if (open().diskState() == OpenDocument.DiskState.CHANGED) {
            UserAction reload = new UserAction(MESSAGES.get("reload"), Icon.REFRESH, () -> !isBusy(), this::reload);
            banner.show(Mark.warning(MESSAGES.get("changedOnDisk")), reload, saveCopy);
        } else if (open().diskState() == OpenDocument.DiskState.GONE) {
            banner.show(Mark.warning(MESSAGES.get("goneFromDisk")), saveCopy);
        } else if (open().isRecovered()) {
            banner.show(Mark.warning(MESSAGES.get("recovered")));
        } else if (lock.isPresent()) {
            banner.show(Mark.info(lock.get()));
        } else {
            banner.hide();
        }
    }

    @Override
    public final boolean isDirty() {
        // The platform asks before it closes an editor only if that is dirty.
        return edits().isDirty() || isBusy();
    }

    @Override
    public final boolean isSaveOnCloseNeeded() {
        settle();
        open().awaitSave();
        return input().isWhole() && isDirty();
    }

    @Override
    public final int promptToSaveOnClose() {
        if (isBusy()) {
            Dialogs.inform(lockReason().orElse(""));
            return CANCEL;
        }
        if (!input().isWhole()) {
            return NO;
        }
        getSite().getPage().activate(this);
        return switch (Dialogs.choose(
                MESSAGES.get("saveChanges", getPartName()), MESSAGES.get("save"), MESSAGES.get("dontSave"))) {
            case 0 -> save() && !isDirty() ? NO : CANCEL;
            case 1 -> NO;
            default -> CANCEL;
        };
    }

    @Override
    @NonNullByDefault({})
    public final void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!save());
    }

    @Override
    public final void doSaveAs() {
        saveAs();
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return !open().isBuiltIn() && !isBusy();
    }

    @Override
    public void setFocus() {
        frame().setFocus();
    }

    @Override
    public void dispose() {
        edits().removeListener(listener);
        getSite().getPage().removePartListener(visibility);
        frame = null;
        if (input().isWhole()) {
            open().close();
            Editors.closeParts(open());
        }
        super.dispose();
    }

    private DocumentInput input() {
        return (DocumentInput) getEditorInput();
    }

    private OpenDocument open() {
        return input().open();
    }

    private EditorFrame frame() {
        return Objects.requireNonNull(frame);
    }
}
