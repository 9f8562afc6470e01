package org.etalon.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.etalon.base.Text;

/**
 * The ZIP file of an XLSX or ODS workbook. It is unpacked once without keeping anything, and refused if it expands past
 * the {@link Limits} or declares a document type. The sizes that a ZIP file states cannot be trusted.
 */
final class Archive implements AutoCloseable {
    /** The longest that a cell's text can be between two tags, with every character escaped. */
    private static final int LONGEST_TEXT = Limits.CELL_CHARACTERS * 10;

    private static final long TEXT_RESULT = packed(" t=\"str\"");
    private static final long DOCUMENT_TYPE = packed("<!D");

    private final Text place;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final byte[] buffer = new byte[64 * 1024];
    private long unpacked;
    private boolean textResults;

    Archive(Path file, Text place) throws IOException {
        this.place = place;
        this.zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().forEach(entry -> entries.put(lowerName(entry), entry));
    }

    void check() throws IOException {
        if (zip.stream().anyMatch(entry -> entry.getSize() > (long) Limits.UNPACKED_MEGABYTES * Limits.MEGABYTE)) {
            throw Problems.of("limit.unpacked", Limits.UNPACKED_MEGABYTES).at(place);
        }
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = lowerName(entry);
            try (InputStream in = zip.getInputStream(entry)) {
                scan(in, name.endsWith(".xml") || name.endsWith(".rels"));
            }
        }
    }

    /** Whether the {@link #check} met an XLSX formula with text for its saved result. */
    boolean hasTextResults() {
        return textResults;
    }

    /** The names, in lower case, that match a regular expression. */
    List<String> names(String pattern) {
        return entries.keySet().stream()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .toList();
    }

    Xml open(String name) throws IOException, XMLStreamException {
        ZipEntry entry = entries.get(name.toLowerCase(Locale.ROOT));
        if (entry == null) {
            throw new NoSuchFileException(name);
        }
        return new Xml(zip.getInputStream(entry));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static long packed(String ascii) {
        return new BigInteger(ascii.getBytes(StandardCharsets.US_ASCII)).longValueExact();
    }

    private static String lowerName(ZipEntry entry) {
        return entry.getName().toLowerCase(Locale.ROOT);
    }

    private void scan(InputStream in, boolean xml) throws IOException {
        int sinceTag = 0;
        long recent = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            unpacked += count;
            if (unpacked > (long) Limits.UNPACKED_MEGABYTES * Limits.MEGABYTE) {
                throw Problems.of("limit.unpacked", Limits.UNPACKED_MEGABYTES).at(place);
            }
            for (int i = 0; xml && i < count; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
                recent = recent << Byte.SIZE | buffer[i] & 0xFF;
                textResults |= recent == TEXT_RESULT;
                if ((recent & 0xFFFFFF) == DOCUMENT_TYPE) {
                    throw Problems.of("xlsx.doctype").at(place);
                }
            }
            if (sinceTag > LONGEST_TEXT) {
                throw Problems.of("limit.cell", Limits.CELL_CHARACTERS).at(place);
            }
        }
    }
}
