package io.hoistwright.table.read;

import io.hoistwright.message.RefusedException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.XmlStreamReader;

/** The XML parts of a ZIP file, streamed. What they unpack to is counted, since the sizes that they declare may lie. */
final class XmlArchive implements AutoCloseable {
    private static final int MOST_UNPACKED_MB = 256;
    private static final int MOST_PARTS = 10_000;
    /** Real sheets pack about ten to one. */
    private static final int HIGHEST_RATIO = 100;

    private static final int SMALL = 4 << 20;
    /** The parser holds a whole tag or comment in memory. */
    private static final int LONGEST_TOKEN = 1 << 20;

    /** Several for each cell that a file may have. */
    private static final int MOST_ELEMENTS = 15_000_000;

    private static final int DEEPEST = 50;
    /** The parser also keeps every name that it meets. */
    private static final int MOST_NAMES = 2000;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final long mostUnpacked;
    private long unpacked;
    private long tokenStart;
    private long declaredEnd;
    private int elements;

    /** Takes the elements of a part by their local names. */
    interface Handler {
        void start(String element, XMLStreamReader attributes);

        default void end(String element, String text) {}
    }

    XmlArchive(byte[] content) throws IOException {
        requireFewParts(content);
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        mostUnpacked = Math.min((long) MOST_UNPACKED_MB << 20, SMALL + (long) HIGHEST_RATIO * content.length);
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put(entry.getName().replace('\\', '/').toLowerCase(Locale.ROOT), entry);
        }
    }

    /** Opening the archive builds an object for each entry of its directory, so they are counted first. */
    private static void requireFewParts(byte[] content) {
        int entries = 0;
        for (int i = 0; i + 3 < content.length; i++) {
            if (content[i] == 'P' && content[i + 1] == 'K' && content[i + 2] == 1 && content[i + 3] == 2) {
                entries++;
            }
        }
        if (entries > MOST_PARTS) {
            throw RefusedException.tooLarge("The workbook has more than {0} parts.", MOST_PARTS);
        }
    }

    boolean has(String path) {
        return parts.containsKey(path.toLowerCase(Locale.ROOT));
    }

    static String attribute(XMLStreamReader element, String name) {
        for (int i = 0; i < element.getAttributeCount(); i++) {
            if (element.getAttributeLocalName(i).equals(name)) {
                return element.getAttributeValue(i);
            }
        }
        return "";
    }

    void read(String path, Handler handler) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(path.toLowerCase(Locale.ROOT));
        if (entry == null) {
            throw new IOException("No part " + path);
        }
        declaredEnd = unpacked + entry.getSize();
        requireRoom();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (Counted in = new Counted(zip.getInputStream(entry))) {
            // Decoded here, since the parser prints to standard error when it meets a bad byte.
            walk(
                    factory.createXMLStreamReader(
                            XmlStreamReader.builder().setInputStream(in).get()),
                    handler);
            // A damaged digit may still be well-formed XML.
            if (in.checksum.getValue() != entry.getCrc()) {
                throw new IOException("Wrong checksum of " + path);
            }
        }
    }

    private void walk(XMLStreamReader xml, Handler handler) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        Set<String> names = new HashSet<>();
        int depth = 0;
        while (xml.hasNext()) {
            tokenStart = unpacked;
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    elements++;
                    collectNames(xml, names);
                    text.setLength(0);
                    handler.start(xml.getLocalName(), xml);
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    depth--;
                    handler.end(xml.getLocalName(), text.toString());
                    text.setLength(0);
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                    Budget.requireLength(text.length());
                }
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(xml.getPITarget());
                case XMLStreamConstants.DTD -> throw new XMLStreamException("A workbook has no document type");
                default -> {}
            }
            if (depth > DEEPEST || names.size() > MOST_NAMES) {
                throw new XMLStreamException("Not the markup of a workbook");
            }
        }
    }

    private static void collectNames(XMLStreamReader xml, Set<String> names) {
        names.add(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            names.add(xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            names.add(xml.getNamespacePrefix(i) + ":" + xml.getNamespaceURI(i));
        }
    }

    private void requireRoom() {
        if (declaredEnd > mostUnpacked
                || unpacked > declaredEnd
                || elements > MOST_ELEMENTS
                || unpacked - tokenStart > LONGEST_TOKEN) {
            throw RefusedException.tooLarge(
                    "The workbook unpacks to too much: the limit is {0} MB, or {1} times its size. Split it, or save it as CSV.",
                    MOST_UNPACKED_MB, HIGHEST_RATIO);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private final class Counted extends FilterInputStream {
        private final CRC32 checksum = new CRC32();

        Counted(InputStream source) {
            super(source);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            if (count > 0) {
                checksum.update(buffer, offset, count);
                unpacked += count;
                requireRoom();
            }
            return count;
        }
    }
}
