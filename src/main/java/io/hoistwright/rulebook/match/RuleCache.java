package io.hoistwright.rulebook.match;

import io.hoistwright.table.ContentHash;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.drools.base.util.Drools;

/**
 * Keeps compiled rules by the hash of their generated source: on disk for later runs, and in memory while a release
 * uses them. A cache that is damaged or cannot be written only costs a compilation.
 */
public final class RuleCache {
    /** Raise this when a change to Fact, Firings or Range makes compiled classes stale. */
    private static final String FORMAT = "1";

    private final Path folder;
    private final Map<String, WeakReference<RuleBase>> loaded = new HashMap<>();
    private final AtomicInteger compilations = new AtomicInteger();

    public RuleCache(Path folder) {
        this.folder = folder;
    }

    /** In {@code HOISTWRIGHT_CACHE}, or else in the user's cache folder. */
    public static RuleCache ofUser() {
        return new RuleCache(environment("HOISTWRIGHT_CACHE")
                .orElseGet(() -> environment("XDG_CACHE_HOME")
                        .or(() -> environment("LOCALAPPDATA"))
                        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("hoistwright")));
    }

    private static Optional<Path> environment(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    /** How often this cache has had to compile. */
    public int compilations() {
        return compilations.get();
    }

    synchronized RuleBase load(RuleProgram program) {
        SortedMap<String, String> sources = program.files();
        String hash =
                ContentHash.of(Stream.concat(Stream.of(FORMAT, Drools.getFullVersion()), sources.values().stream())
                        .map(text -> text.getBytes(StandardCharsets.UTF_8))
                        .toList());
        loaded.values().removeIf(reference -> reference.get() == null);
        RuleBase base = loaded.containsKey(hash) ? loaded.get(hash).get() : null;
        if (base == null) {
            Path file = folder.resolve(hash + ".zip");
            base = new RuleBase(read(file).orElseGet(() -> compile(sources, file)));
            loaded.put(hash, new WeakReference<>(base));
        }
        return base;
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
        } catch (IOException e) {
            System.getLogger(RuleCache.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "Compiled rules cannot be kept in " + folder
                                    + ". Set HOISTWRIGHT_CACHE to a folder that can be written.");
        }
        return compiled;
    }
}
