package org.etalon.lab.register;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.AccreditedScope;
import org.etalon.lab.data.Keys;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.evidence.ScopeEntry;

/** The laboratory's accredited scope. It is part of the details, so the trail notes it and issuing freezes it. */
public record ScopeRegister(Lab lab) {

    private static final Messages MESSAGES = Messages.of(ScopeRegister.class);

    public List<ScopeEntry> all() {
        return List.copyOf(lab.profile().details().getScope());
    }

    public Optional<ScopeEntry> find(String name) {
        return all().stream().filter(entry -> isCalled(entry, name)).findFirst();
    }

    /** Adds an entry, or replaces the one of its name. */
    public void put(ScopeEntry entry) {
        String name = Keys.text(entry.getName());
        if (name.isEmpty()) {
            throw MESSAGES.badInput("scope.noName");
        }
        try {
            AccreditedScope.requireSound(entry);
        } catch (BadInputException e) {
            throw e.at(name);
        }
        change(details -> details.getScope().stream()
                .filter(old -> isCalled(old, name))
                .findFirst()
                .ifPresentOrElse(
                        old -> EcoreUtil.replace(old, EcoreUtil.copy(entry)),
                        () -> details.getScope().add(EcoreUtil.copy(entry))));
    }

    public void remove(String name) {
        change(details -> {
            if (!details.getScope().removeIf(entry -> isCalled(entry, name))) {
                throw MESSAGES.badInput("scope.unknown", name);
            }
        });
    }

    /** The last day of the accreditation. */
    public Optional<LocalDate> until() {
        return Optional.ofNullable(lab.profile().details().getAccreditedUntil());
    }

    public void setUntil(@Nullable LocalDate day) {
        change(details -> details.setAccreditedUntil(day));
    }

    private void change(Consumer<Laboratory> edit) {
        Laboratory details = lab.profile().details();
        edit.accept(details);
        lab.profile().setDetails(details);
    }

    private static boolean isCalled(ScopeEntry entry, String name) {
        return Keys.of(entry.getName()).equals(Keys.of(name));
    }
}
