package org.etalon.ui.grid;

import java.util.Optional;

/** Sorts a grid's rows by what one of its columns says, as the user's language does, and whole numbers by their size. */
public record RowOrder(int column, boolean descending) {

    /** The order after a click on a heading: a second click on the same one turns it round. */
    static RowOrder after(Optional<RowOrder> before, int column) {
        return new RowOrder(column, before.equals(Optional.of(new RowOrder(column, false))));
    }

    String arrow(int at) {
        return at != column ? "" : descending ? " ▾" : " ▴";
    }
}
