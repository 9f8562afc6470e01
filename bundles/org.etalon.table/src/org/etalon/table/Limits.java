package org.etalon.table;

/** The sizes past which a table is refused. */
final class Limits {
    static final int MEGABYTE = 1024 * 1024;
    static final int FILE_MEGABYTES = 100;
    /** A million rows of readings unpack to about 300 MB of XML. */
    static final int UNPACKED_MEGABYTES = 600;

    static final int ROWS = 1_000_000;
    /** Titles and headings do not count towards {@link #ROWS}; they must lie within this many rows. */
    static final int HEADING_ROWS = 200;
    /** As in the largest sheets of LibreOffice. */
    static final int WORKSHEET_ROWS = 1 << 24;
    /** As in XLSX. */
    static final int COLUMNS = 16_384;
    /** As in XLSX. */
    static final int CELL_CHARACTERS = 32_767;

    private Limits() {}
}
