package io.hoistwright.rulebook.match;

import io.hoistwright.table.ContentHash;
import io.hoistwright.table.Folders;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.base.util.Drools;

/**
 * Keeps compiled rules by the hash of their generated source: on disk for later runs, and in memory while a release
 * uses them. A cache that is damaged or cannot be written only costs a compilation.
 */
public final class RuleCache {
    /** Raise this when a change to Fact, Firings or Range makes compiled classes stale. */
    private static final String FORMAT = "1";

    private static final int MOST_FILES = 200;

    private final Path folder;
    private final Map<String, WeakReference<RuleBase>> loaded = new ConcurrentHashMap<>();
    private final Object compiler = new Object();
    private final AtomicInteger compilations = new AtomicInteger();

    public RuleCache(Path folder) {
        this.folder = folder;
    }

    public static RuleCache ofUser() {
        return new RuleCache(Folders.cache());
    }

    /** How often this cache has had to compile. */
    public int compilations() {
        return compilations.get();
    }

    RuleBase load(RuleProgram program) {
        SortedMap<String, String> sources = program.files();
        String hash =
                ContentHash.of(Stream.concat(Stream.of(FORMAT, Drools.getFullVersion()), sources.values().stream())
                        .map(text -> text.getBytes(StandardCharsets.UTF_8))
                        .toList());
        loaded.values().removeIf(reference -> reference.get() == null);
        return inMemory(hash).orElseGet(() -> {
            Path file = folder.resolve(hash + ".zip");
            RuleBase base = new RuleBase(read(file).orElseGet(() -> compileOnce(sources, file)));
            loaded.put(hash, new WeakReference<>(base));
            return base;
        });
    }

    private Optional<RuleBase> inMemory(String hash) {
        return Optional.ofNullable(loaded.get(hash)).map(WeakReference::get);
    }

    /** One compilation at a time, for memory's sake. Rules that are compiled already never wait for it. */
    private CompiledRules compileOnce(Map<String, String> sources, Path file) {
        synchronized (compiler) {
            return read(file).orElseGet(() -> compile(sources, file));
        }
    }

    private static Optional<CompiledRules> read(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return Optional.of(CompiledRules.read(in));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private CompiledRules compile(Map<String, String> sources, Path file) {
        compilations.incrementAndGet();
        CompiledRules compiled = RuleCompiler.compile(sources);
        try {
            Path partial = Files.createTempFile(Files.createDirectories(folder), "partial", ".tmp");
            compiled.write(new BufferedOutputStream(Files.newOutputStream(partial)));
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            removeOldest();
        } catch (IOException e) {
            System.getLogger(RuleCache.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "Compiled rules cannot be kept in " + folder
                                    + ". Set HOISTWRIGHT_CACHE to a folder that can be written.");
        }
        return compiled;
    }

    /** Every edited condition adds a file. One that is removed and needed again is compiled again. */
    private void removeOldest() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Map<Path, Long> times = files.filter(
                            file -> file.getFileName().toString().matches("[0-9a-f]{64}\\.zip"))
                    .collect(
                            Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
            for (Map.Entry<Path, Long> old : times.entrySet().stream()
                    .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                    .skip(MOST_FILES)
                    .toList()) {
                Files.deleteIfExists(old.getKey());
            }
        }
    }
}
