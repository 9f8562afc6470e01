package org.etalon.calibration.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/** Something that a formula needs of the record is missing or wrong. It is so at every point, and is told once. */
final class RecordFault extends BadInputException {

    private enum Kind {
        MISSING,
        TOO_FEW,
        WRONG
    }

    private final transient @Nullable Object place;
    private final Kind kind;

    private RecordFault(Text text, @Nullable Object place, Kind kind) {
        super(text);
        this.place = place;
        this.kind = kind;
    }

    /** It has not been entered yet: the record is incomplete, but not wrong. */
    static RecordFault missing(Text text, @Nullable Object place) {
        return new RecordFault(text, place, Kind.MISSING);
    }

    /** It needs readings that have not been taken. */
    static RecordFault tooFew(Text text, @Nullable Object place) {
        return new RecordFault(text, place, Kind.TOO_FEW);
    }

    static RecordFault wrong(Text text, @Nullable Object place) {
        return new RecordFault(text, place, Kind.WRONG);
    }

    @Nullable
    Object place() {
        return place;
    }

    boolean isWrong() {
        return kind == Kind.WRONG;
    }

    boolean isTooFew() {
        return kind == Kind.TOO_FEW;
    }

    /** Its text already names its place. */
    @Override
    public BadInputException at(Object where) {
        return this;
    }
}
