package org.etalon.lab.register;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.Subject;
import org.etalon.model.common.Document;

/** The documents of one category, by their ids, which are compared exactly. None is ever removed. */
public final class DocumentRegister<T extends Document> {

    private final Lab lab;
    private final DocumentCategory<T> category;

    DocumentRegister(Lab lab, DocumentCategory<T> category) {
        this.lab = lab;
        this.category = category;
    }

    /** Those whose ids begin with a text, in the order of their ids. */
    public Map<String, T> all(String prefix) {
        int start = category.subject("").name().length();
        Map<String, T> all = new LinkedHashMap<>();
        lab.read(transaction -> transaction.documents().under(category.subject(prefix)))
                .forEach((name, xml) -> all.put(name.substring(start), category.read(name.substring(start), xml)));
        return all;
    }

    public Optional<T> find(String id) {
        return lab.read(transaction -> transaction.documents().find(category.subject(id)))
                .map(xml -> category.read(id, xml));
    }

    /** Adds a document, or replaces the one with its id. The trail gets each value that changed. */
    public T put(String id, T document, String reason) {
        return update(id, old -> document, reason);
    }

    /** Changes a document while nobody else can. The change gets a fresh copy, or nothing if the id is new. */
    public T update(String id, Function<Optional<T>, T> change, String reason) {
        Subject subject = category.subject(id);
        return lab.write(transaction -> {
            Auditor auditor = lab.auditor(transaction);
            Optional<String> stored = transaction.documents().find(subject);
            stored.ifPresent(xml -> auditor.requireUnaltered(subject, Digest.ofFields(xml)));
            T document = change.apply(stored.map(xml -> category.read(id, xml)));
            Optional<T> old = stored.map(xml -> category.read(id, xml));
            String xml = Parts.xml(document);
            if (!old.map(Parts::xml).equals(Optional.of(xml))) {
                List<Change> changes = new Differences()
                        .of(old.isEmpty() ? null : old.get(), document)
                        .list();
                auditor.note(
                        subject,
                        old.isEmpty() ? Action.CREATED : Action.CHANGED,
                        // Only the order may have changed.
                        changes.isEmpty() ? List.of(new Change("file", "", Digest.ofFields(xml))) : changes,
                        reason.strip(),
                        Digest.ofFields(xml));
                transaction.documents().put(subject, xml);
            }
            return document;
        });
    }
}
