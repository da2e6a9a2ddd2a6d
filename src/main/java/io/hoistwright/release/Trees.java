package io.hoistwright.release;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.hoistwright.database.Sql;
import io.hoistwright.rulebook.Library;
import io.hoistwright.rulebook.match.RuleCache;
import io.hoistwright.selection.brief.Json;
import io.hoistwright.table.ContentHash;
import io.hoistwright.table.FileTree;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Trees of files by their hash. They never change, so every node may keep those that it has used. */
@Singleton
public final class Trees {
    private static final int LIBRARIES_KEPT = 8;

    private final Sql sql;
    private final Duration budget;
    private final RuleCache compiled = RuleCache.ofUser();
    private final Cache<String, byte[]> contents =
            Caffeine.newBuilder().weakValues().build();
    private final Cache<String, FileTree> trees =
            Caffeine.newBuilder().maximumSize(2 * LIBRARIES_KEPT).softValues().build();
    private final Cache<String, Library> libraries =
            Caffeine.newBuilder().maximumSize(LIBRARIES_KEPT).softValues().build();

    Trees(Sql sql, @ConfigProperty(name = "hoistwright.selection-seconds", defaultValue = "30") double seconds) {
        this.sql = sql;
        this.budget = Duration.ofNanos((long) (seconds * 1e9));
    }

    public Library library(FileTree files) {
        return libraries.get(files.hash(), hash -> open(files));
    }

    /** A library that is not kept. */
    public Library open(FileTree files) {
        return libraries.asMap().values().stream()
                .min(Comparator.comparingInt(
                        kept -> kept.files().pathsChangedFrom(files).size()))
                .map(nearest -> nearest.changedTo(files))
                .orElseGet(() -> new Library(files, compiled, budget));
    }

    public Library library(String hash) {
        Library known = libraries.getIfPresent(hash);
        return known != null ? known : library(files(hash));
    }

    public FileTree files(String hash) {
        FileTree known = trees.getIfPresent(hash);
        if (known == null) {
            known = Sql.transaction(() -> load(hash));
            trees.put(hash, known);
        }
        return known;
    }

    private FileTree load(String hash) {
        Map<String, String> hashes = new HashMap<>();
        sql.query(Object[].class, "select key, value from file_tree, jsonb_each_text(files) where hash = ?1", hash)
                .list()
                .forEach(row -> hashes.put((String) row[0], (String) row[1]));
        Map<String, byte[]> found = new HashMap<>(contents.getAllPresent(hashes.values()));
        String[] absent = hashes.values().stream()
                .filter(content -> !found.containsKey(content))
                .toArray(String[]::new);
        sql.query(Object[].class, "select hash, content from file_content where hash = any(?1)", (Object) absent)
                .list()
                .forEach(row -> found.put((String) row[0], (byte[]) row[1]));
        Map<String, byte[]> files = new HashMap<>();
        hashes.forEach((path, content) -> files.put(path, found.getOrDefault(content, new byte[0])));
        FileTree tree = FileTree.of(files);
        if (!tree.hash().equals(hash)) {
            throw new IllegalStateException("The stored files of " + hash + " do not have that hash");
        }
        contents.putAll(found);
        return tree;
    }

    public void store(FileTree files) {
        Map<String, byte[]> byHash = new TreeMap<>();
        ObjectNode index = JsonNodeFactory.instance.objectNode();
        files.contents().forEach((path, content) -> {
            String hash = ContentHash.of(content);
            index.put(path, hash);
            byHash.put(hash, content);
        });
        Sql.inTransaction(() -> {
            sql.query(String.class, "select hash from file_content where hash = any(?1)", (Object)
                            byHash.keySet().toArray(String[]::new))
                    .list()
                    .forEach(byHash::remove);
            byHash.forEach((hash, content) ->
                    sql.update("insert into file_content values (?1, ?2) on conflict do nothing", hash, content));
            sql.update(
                    "insert into file_tree values (?1, cast(?2 as jsonb)) on conflict do nothing",
                    files.hash(),
                    Json.compact(index));
        });
        trees.put(files.hash(), files);
    }
}
