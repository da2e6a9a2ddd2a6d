package io.hoistwright.database;

import static java.util.Objects.requireNonNull;

import io.hoistwright.table.ContentHash;
import io.hoistwright.table.Folders;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.file.PathUtils;

/** The PostgreSQL programs that come with Hoistwright, unpacked into the cache. */
final class PostgresPrograms {
    static final String MAJOR_VERSION = "17";

    private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    private static final boolean WINDOWS = SYSTEM.startsWith("windows");

    private final Path folder;

    private PostgresPrograms(Path folder) {
        this.folder = folder;
    }

    static PostgresPrograms unpacked() throws IOException {
        String platform = (WINDOWS ? "windows" : SYSTEM.startsWith("mac") ? "darwin" : "linux")
                + (!WINDOWS && System.getProperty("os.arch").equals("aarch64") ? "-arm_64" : "-x86_64");
        byte[] archive;
        try (InputStream in = PostgresPrograms.class.getResourceAsStream("/postgres-" + platform + ".txz")) {
            archive = requireNonNull(in, platform).readAllBytes();
        }
        Path folder = Folders.cache()
                .toAbsolutePath()
                .resolve("postgresql-" + ContentHash.of(archive).substring(0, 12));
        if (!Files.isDirectory(folder)) {
            Path partial = Files.createTempDirectory(Files.createDirectories(Folders.cache()), "partial");
            unpack(archive, partial);
            try {
                Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                PathUtils.deleteDirectory(partial);
                // Another process may have been quicker.
                if (!Files.isDirectory(folder)) {
                    throw e;
                }
            }
        }
        return new PostgresPrograms(folder);
    }

    private static void unpack(byte[] archive, Path target) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZCompressorInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable(true);
                }
            }
        }
    }

    /** Runs one of them to its end, and refuses to go on if it fails. */
    void run(String program, String... arguments) throws IOException {
        // PostgreSQL will not run as root. In a user namespace of its own, root is nobody and keeps its files.
        List<String> command = new ArrayList<>(
                "root".equals(System.getProperty("user.name")) && SYSTEM.startsWith("linux")
                        ? List.of("unshare", "--user")
                        : List.of());
        command.add(
                folder.resolve("bin").resolve(program + (WINDOWS ? ".exe" : "")).toString());
        command.addAll(List.of(arguments));
        // Not a pipe, which the server would inherit and hold open.
        Path output = Files.createTempFile("hoistwright", ".log");
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("HOISTWRIGHT_"));
            builder.environment().put("LC_ALL", "C");
            if (builder.start().onExit().join().exitValue() != 0) {
                throw new IOException(new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip());
            }
        } finally {
            output.toFile().delete();
        }
    }
}
