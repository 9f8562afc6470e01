package org.etalon.lab.data;

import java.util.Set;
import java.util.stream.Collectors;

/**
 * A member of staff. None is ever removed, since the trail names them: one without roles cannot sign in.
 *
 * @param login what they sign in with, and what the trail has
 * @param name as certificates print it
 * @param title their position, which certificates print beside an approver's name; or empty
 */
public record Account(String login, String name, String title, Set<Role> roles) {

    public Account {
        roles = Set.copyOf(roles);
    }

    public boolean isActive() {
        return !roles.isEmpty();
    }

    public Subject subject() {
        return new Subject(Subject.Kind.ACCOUNT, login);
    }

    /** The roles in their fixed order, with commas between. */
    public String roleCodes() {
        return roles.stream().sorted().map(Role::code).collect(Collectors.joining(","));
    }

    /** What the trail keeps of it. */
    public String digest() {
        return Digest.ofFields(name, title, roleCodes());
    }
}
