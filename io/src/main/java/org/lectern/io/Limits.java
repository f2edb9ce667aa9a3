package org.lectern.io;

/** The most that Lectern reads. Input past one of these is refused, with a message that names the limit. */
public final class Limits {
    /** The bytes of one file, or of all the files of a CSV folder. */
    public static final long FILE_BYTES = 64L * 1024 * 1024;

    /** The bytes of a workbook once it is unpacked. */
    public static final long UNPACKED_BYTES = 400L * 1024 * 1024;

    /** The depth to which JSON or XML may nest. */
    public static final int NESTING = 32;

    /** The characters of one number. */
    public static final int DIGITS = 100;

    /** The characters of one id, title or other text. */
    public static final int TEXT_LENGTH = 1_000_000;

    /** The slots, the rooms, the lecturers, the lectures, the rules and the placements, each counted alone. */
    public static final int ENTITIES = 100_000;

    /** The items of all lists of ids and features together, with ranges, blocks and dates spelled out. */
    public static final int LIST_ITEMS = 5_000_000;

    /** The cells that are read from one workbook or CSV folder. */
    public static final int CELLS = 12_000_000;

    /** The cost tables of a seminar. */
    public static final int COST_TABLES = 1_000;

    /** The values of all dense cost tables together. */
    public static final int COST_VALUES = 10_000_000;

    /** The entries of all sparse cost tables together. */
    public static final int COST_ENTRIES = 1_000_000;

    private Limits() {}
}
