package org.etalon.ui.lab;

import java.time.LocalDate;
import java.util.OptionalLong;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.register.NumberPattern;
import org.etalon.lab.register.Profile;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Values;

/** The fields of one kind of document's numbering, with the number that they would give next. */
final class NumberingFields {

    private static final Messages MESSAGES = Messages.of(NumberingFields.class);

    private final DocumentKind kind;
    private NumberPattern pattern;
    private String next;
    private int counter;

    /** Off the UI thread. */
    NumberingFields(Profile profile, DocumentKind kind) {
        this.kind = kind;
        pattern = profile.numbering(kind).pattern();
        next = profile.numbering(kind).nextNumber();
    }

    void in(Form form, Composite body) {
        Background loader = new Background(body);
        form.field(
                MESSAGES.get("profile." + kind.name()),
                () -> pattern.text(),
                text -> renumber(loader, body, new NumberPattern(text), counter));
        form.field(
                        MESSAGES.get("profile.counter"),
                        () -> counter == 0 ? "" : counter,
                        text -> renumber(loader, body, pattern, Values.count(text)))
                .tip(MESSAGES.get("profile.counterHint"));
        form.output(MESSAGES.get("profile.next"), () -> next);
    }

    /** Off the UI thread. */
    void save(Profile profile) {
        profile.numbering(kind).set(pattern, counter == 0 ? OptionalLong.empty() : OptionalLong.of(counter));
    }

    private void renumber(Background loader, Composite body, NumberPattern newPattern, int newCounter) {
        pattern = newPattern;
        counter = newCounter;
        loader.start(
                MESSAGES.get("waiting"),
                0,
                monitor -> newCounter == 0
                        ? Labs.open().profile().numbering(kind).nextNumber(newPattern)
                        : newPattern.number(LocalDate.now(), newCounter),
                number -> {
                    next = number;
                    Bound.refreshAll(body);
                },
                refusal -> StatusLine.error(refusal.getMessage()));
    }
}
