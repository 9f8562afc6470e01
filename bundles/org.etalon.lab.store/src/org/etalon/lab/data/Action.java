package org.etalon.lab.data;

import org.etalon.base.Messages;
import org.etalon.base.Text;

/** What a trail entry tells of. The names are stored. */
public enum Action {
    CREATED,
    CHANGED,
    /** A file was found to differ from its last save: the entry's user noticed the change, and may not have made it. */
    FOUND_CHANGED,
    /** A record was renamed, or put among the deleted ones. */
    MOVED,
    /** A file that was there before the register knew such files entered the trail, unchanged. */
    ADOPTED,
    /** A draft was handed in for review. */
    SUBMITTED,
    /** A reviewer sent a draft back. */
    RETURNED,
    REVIEWED,
    REOPENED,
    ISSUED,
    APPROVED,
    WITHDRAWN;

    public Text label() {
        return Messages.of(Action.class).text("action." + name());
    }
}
