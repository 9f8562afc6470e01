package org.etalon.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/**
 * Reads CSV, TSV, XLSX, XLS, ODS and clipboard text. A file's content decides its format, not its name. Whatever cannot be read
 * is a {@link BadInputException} that names the place and the cause.
 *
 * <pre>
 * Field serial = Field.required("serial", "出厂编号");
 * for (Row row : TableReader.read(file).table(List.of(serial)).rows()) {
 * 	String text = row.cell(serial).text();
 * }
 * </pre>
 */
public final class TableReader {
    private static final int SIGNATURE_LENGTH = 4;

    private TableReader() {}

    /** Reads a text file, or the first visible worksheet that is not empty. */
    public static Sheet read(Path file) {
        return read(file, ReadOptions.DETECT);
    }

    /** Reads a text file, or the worksheet that the options name, or else the first visible one that is not empty. */
    public static Sheet read(Path file, ReadOptions options) {
        return first(readAll(file, options));
    }

    /** The first of a workbook's sheets, with a note that names the others. */
    public static Sheet first(List<Sheet> sheets) {
        Sheet first = sheets.getFirst();
        String others = sheets.stream().skip(1).map(Sheet::name).collect(Collectors.joining(", "));
        return sheets.size() == 1 ? first : first.noting(Problems.warning(first.place(), "sheets.others", others));
    }

    /** Reads every visible worksheet that is not empty, or the one that the options name. There is at least one. */
    public static List<Sheet> readAll(Path file, ReadOptions options) {
        String name = String.valueOf(file.getFileName());
        try {
            return filled(sheets(file, name, options), name);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (OutOfMemoryError e) {
            // One large array, or a library that loads a part whole, can still exhaust the heap.
            throw Headroom.refusal(Text.of(name));
        }
    }

    /**
     * Reads cells copied from a spreadsheet, or any other text that holds a table. Empty text gives a sheet without
     * rows; {@link Row#number()} shows where empty rows were left out.
     */
    public static Sheet paste(String text) {
        return paste(text, ReadOptions.DETECT);
    }

    /** Reads pasted text, as {@link #paste(String)} does, with the user's options. */
    public static Sheet paste(String text, ReadOptions options) {
        Text place = Problems.text("clipboard");
        checkSize(text.length(), place);
        return DelimitedText.paste(text.getBytes(StandardCharsets.UTF_8), place, options);
    }

    private static List<Sheet> sheets(Path file, String name, ReadOptions options) throws IOException {
        Text place = Text.of(name);
        if (Files.isDirectory(file)) {
            throw Problems.of("file.folder").at(Text.of(file.toString()));
        }
        checkSize(Files.size(file), place);
        byte[] content = content(file);
        checkSize(content.length, place);
        return switch (HexFormat.of().formatHex(Arrays.copyOf(content, SIGNATURE_LENGTH))) {
            case "504b0304" -> zipped(file, new Workbook(name, options));
            case "d0cf11e0" -> compound(content, new Workbook(name, options));
            case "09000400", "09020600", "09040600" ->
                throw Problems.of("file.old").at(place);
            case "25504446" -> throw Problems.of("file.binary").at(place);
            default -> List.of(DelimitedText.read(content, place, options));
        };
    }

    private static List<Sheet> zipped(Path file, Workbook workbook) {
        try (Archive archive = new Archive(file, workbook.place())) {
            archive.check();
            if (XlsxReader.recognises(archive)) {
                XlsxReader.read(file, archive, workbook);
            } else if (OdsReader.isEncrypted(archive)) {
                throw Problems.of("file.password").at(workbook.place());
            } else if (OdsReader.recognises(archive)) {
                OdsReader.read(archive, workbook);
            } else {
                throw Problems.of("xlsx.other").at(workbook.place());
            }
            return workbook.sheets();
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw workbook.damaged(e);
        }
    }

    private static List<Sheet> compound(byte[] content, Workbook workbook) {
        try {
            XlsReader.read(content, workbook);
            return workbook.sheets();
        } catch (IOException | RuntimeException e) {
            throw workbook.damaged(e);
        }
    }

    /** A pipe has no size, so its limit is enforced while reading. */
    private static byte[] content(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return Files.readAllBytes(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Limits.FILE_MEGABYTES * Limits.MEGABYTE + 1);
        }
    }

    private static void checkSize(long size, Text place) {
        if (size > (long) Limits.FILE_MEGABYTES * Limits.MEGABYTE) {
            throw Problems.of("limit.size", Limits.FILE_MEGABYTES).at(place);
        }
    }

    private static List<Sheet> filled(List<Sheet> sheets, String name) {
        List<Sheet> filled =
                sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw Problems.of("file.empty").at(Text.of(name));
        }
        return filled;
    }
}
