package org.etalon.table;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.table.Encodings.Encoding;

/** Reads text whose cells are separated by commas, semicolons, tabs or blanks. */
final class DelimitedText {
    private static final int SAMPLE_BYTES = 32 * 1024;
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*(?:\r|\n|$)");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(?:\\?xml|!doctype|html|table)\\b");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final SheetBuilder sheet;
    private final Text place;
    private int row;

    private DelimitedText(Text place, ReadOptions options) {
        this.sheet = new SheetBuilder("", place, options, 0);
        this.place = place;
    }

    static Sheet read(byte[] bytes, Text place, ReadOptions options) {
        Encoding encoding;
        try {
            encoding = Encodings.of(bytes, options.encoding());
        } catch (BadInputException e) {
            throw e.at(place);
        }
        return new DelimitedText(place, options).parse(bytes, encoding, options, false);
    }

    static Sheet paste(byte[] utf8, Text place, ReadOptions options) {
        Encoding encoding = new Encoding(StandardCharsets.UTF_8, 0, false);
        return new DelimitedText(place, options).parse(utf8, encoding, options, true);
    }

    private Sheet parse(byte[] bytes, Encoding encoding, ReadOptions options, boolean pasted) {
        if (encoding.inferred()) {
            sheet.note(Problems.text("encoding.inferred", encoding.charset().name()));
        }
        if ("1".equals(new String(new byte[] {'1'}, encoding.charset()))
                && linesWithDigits(bytes) > Limits.ROWS + Limits.HEADING_ROWS) {
            throw Problems.of("limit.rows", Limits.ROWS).at(place);
        }
        int length = bytes.length - encoding.start();
        String sample = new String(bytes, encoding.start(), Math.min(length, SAMPLE_BYTES), encoding.charset());
        if (MARKUP.matcher(sample).lookingAt()) {
            throw Problems.of("file.markup").at(place);
        }
        Matcher sepLine = SEP_LINE.matcher(sample);
        boolean declared = sepLine.lookingAt();
        Character stated = options.separator();
        char separator =
                stated != null ? stated : declared ? sepLine.group(1).charAt(0) : Separators.detect(sample, pasted);
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(new ByteArrayInputStream(bytes, encoding.start(), length), encoding.charset()))) {
            if (declared) {
                in.readLine();
                row++;
            }
            if (separator == Separators.BLANKS) {
                in.lines().forEach(line -> add(BLANKS.split(line.strip())));
            } else if (separator == '"' || separator == '\n' || separator == '\r') {
                throw Problems.of("text.separator").at(place);
            } else if (hasNoQuotes(bytes)) {
                // Without quotation marks a line is a row, and cutting it takes a fraction of a parser's time.
                in.lines().forEach(line -> add(cut(line, separator)));
            } else {
                records(in, separator);
            }
        } catch (IOException | UncheckedIOException e) {
            // The bytes are in memory and decode, so only the quoting can be at fault.
            throw Problems.of("text.quote").at(Problems.text("place.row", place, row + 1));
        }
        return sheet.build(place, separator == ',' || separator == Separators.BLANKS);
    }

    /** No more than the rows that parsing would find, and counted before any memory is spent on them. */
    private static int linesWithDigits(byte[] bytes) {
        int lines = 0;
        boolean quoted = false;
        boolean digit = false;
        for (byte b : bytes) {
            quoted ^= b == '"';
            digit |= b >= '0' && b <= '9';
            if (digit && !quoted && (b == '\n' || b == '\r')) {
                lines++;
                digit = false;
            }
        }
        return lines;
    }

    private static boolean hasNoQuotes(byte[] bytes) {
        for (byte b : bytes) {
            if (b == '"') {
                return false;
            }
        }
        return true;
    }

    private static String[] cut(String line, char separator) {
        int count = 1;
        for (int at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, at + 1)) {
            count++;
        }
        String[] cells = new String[count];
        for (int i = 0, start = 0; i < count; i++) {
            int end = i < count - 1 ? line.indexOf(separator, start) : line.length();
            cells[i] = line.substring(start, end);
            start = end + 1;
        }
        return cells;
    }

    private void records(BufferedReader in, char separator) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = format.parse(in)) {
            for (CSVRecord cells : parser) {
                add(cells.values());
            }
        }
    }

    private void add(String[] cells) {
        row++;
        boolean codeFence = cells.length == 1 && cells[0].startsWith("```");
        if (!codeFence) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = FormulaGuard.unguard(SheetBuilder.clean(cells[i]));
            }
            sheet.add(row, Arrays.asList(cells));
        }
    }
}
