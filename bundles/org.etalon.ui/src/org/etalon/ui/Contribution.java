package org.etalon.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Services;
import org.etalon.ui.widgets.UserAction;

/**
 * What a bundle adds to the workbench; register it as a Declarative Service. It is activated as the window opens, so
 * its methods should return at once unless they say otherwise.
 */
public interface Contribution {

    /** Kinds of file. Each gets a navigator folder, a New action, and its examples on the welcome page. */
    default List<DocumentType> documentTypes() {
        return List.of();
    }

    /** Further top nodes of the navigator. Called on a background thread, so it may read files. */
    default List<Node> nodes() {
        return List.of();
    }

    /** The page to start on, in front of the welcome page: in the present laboratory, and again in another. */
    default Optional<Screen> home() {
        return Optional.empty();
    }

    /** Further ways to start, on the welcome page. */
    default List<Node> welcome() {
        return List.of();
    }

    /** Items of the Laboratory menu. */
    default List<UserAction> laboratoryMenu() {
        return List.of();
    }

    /** Items of the Tools menu. */
    default List<UserAction> toolsMenu() {
        return List.of();
    }

    /** Buttons for the header of an editor, which may be another bundle's. */
    default List<UserAction> editorActions(DocumentEditor<?> editor) {
        return List.of();
    }

    /** Buttons for the card in which an editor shows a part of its document, such as the customer or a standard. */
    default List<UserAction> partActions(DocumentEditor<?> editor, EReference containment, Supplier<EObject> part) {
        return List.of();
    }

    /** Buttons for a list of issued certificates, which gives the numbers of those that are selected. */
    default List<UserAction> certificateActions(Supplier<List<String>> numbers) {
        return List.of();
    }

    /** Adds cards to the preferences. */
    default void preferences(Composite parent) {}

    static List<Contribution> all() {
        return Services.all(Contribution.class);
    }

    /** What all contributions offer for one purpose. */
    static <T> List<T> collect(Function<Contribution, List<T>> purpose) {
        return all().stream()
                .flatMap(contribution -> purpose.apply(contribution).stream())
                .toList();
    }
}
