package io.hoistwright.release;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.Zips;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A release as a zip in the repository's layout. */
public final class ReleaseArchive {
    /** An archive made by a git host or a file manager has one folder around everything. */
    private static final Pattern ENTRY = Pattern.compile("((?:[^/]+/)??)((?:rules|catalogs)/.+)", Pattern.DOTALL);

    private static final int MOST_ENTRIES = 10 * FileTree.MOST_FILES;

    private ReleaseArchive() {}

    public static byte[] write(FileTree files) {
        return Zips.of(files.contents());
    }

    /** Whatever lies outside {@code rules} and {@code catalogs} is passed over. */
    public static FileTree read(byte[] archive) {
        try {
            // Through a file, because only the directory at a zip's end shows that it is whole.
            Path file = Files.write(Files.createTempFile("hoistwright", ".zip"), archive);
            try (ZipFile zip = new ZipFile(file.toFile())) {
                return read(zip);
            } catch (IOException | IllegalArgumentException e) {
                throw new BadInputException("This is not a whole zip archive with names in UTF-8.");
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static FileTree read(ZipFile zip) throws IOException {
        Map<String, ZipEntry> entries = entries(zip);
        if (entries.size() > FileTree.MOST_FILES) {
            throw TreeLimits.tooManyFiles();
        }
        if (entries.values().stream().anyMatch(entry -> entry.getSize() > FileTree.LARGEST_FILE_MB << 20)
                || entries.values().stream().mapToLong(ZipEntry::getSize).sum()
                        > (long) TreeLimits.LARGEST_TREE_MB << 20) {
            throw TreeLimits.tooLarge();
        }
        Map<String, byte[]> files = new HashMap<>();
        for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
            try (InputStream in = zip.getInputStream(entry.getValue())) {
                byte[] content = in.readNBytes((int) entry.getValue().getSize());
                CRC32 checksum = new CRC32();
                checksum.update(content);
                if (in.read() >= 0 || checksum.getValue() != entry.getValue().getCrc()) {
                    throw new ZipException(entry.getKey());
                }
                files.put(entry.getKey(), content);
            }
        }
        return FileTree.of(files);
    }

    private static Map<String, ZipEntry> entries(ZipFile zip) {
        if (zip.size() > MOST_ENTRIES) {
            throw TreeLimits.tooManyFiles();
        }
        Map<String, Map<String, ZipEntry>> byRoot = new HashMap<>();
        zip.stream().forEach(entry -> {
            String name = entry.getName().replace('\\', '/').replaceFirst("^\\./", "");
            if (name.startsWith("/") || List.of(name.split("/", -1)).contains("..")) {
                throw new BadInputException("The archive names {0}, which lies outside it.", Message.quote(name));
            }
            Matcher parts = ENTRY.matcher(name);
            if (parts.matches()
                    && !name.endsWith("/")
                    && !FileTree.isLitter(parts.group(2))
                    && byRoot.computeIfAbsent(parts.group(1), root -> new HashMap<>())
                                    .put(parts.group(2), entry)
                            != null) {
                throw new BadInputException("The archive holds {0} twice.", Message.quote(name));
            }
        });
        if (!byRoot.containsKey("") && byRoot.size() != 1) {
            throw new BadInputException("The archive must hold the folders rules and catalogs, once.");
        }
        return byRoot.getOrDefault("", byRoot.values().iterator().next());
    }
}
