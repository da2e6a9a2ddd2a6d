package io.hoistwright.rulebook.match;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The class files that Drools made from a program, by path, with its list of model classes. */
record CompiledRules(Map<String, byte[]> files) {
    static final String MODEL_LIST = "models.txt";

    /** The list's first line is the version of Drools. */
    List<String> modelClasses() {
        return new String(requireNonNull(files.get(MODEL_LIST)), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** A loader of its own, so that the classes are unloaded with the last release that uses them. */
    ClassLoader newLoader() {
        return new ClassLoader(CompiledRules.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = files.get(name.replace('.', '/') + ".class");
                if (code == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, code, 0, code.length);
            }
        };
    }

    /** The list of models goes last, so that an archive that was cut short lacks it. */
    void write(OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (String name : files.keySet().stream()
                    .sorted(Comparator.comparing(MODEL_LIST::equals))
                    .toList()) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(files.get(name));
            }
        }
    }

    static CompiledRules read(InputStream in) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(in)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        if (!files.containsKey(MODEL_LIST)) {
            throw new IOException("The archive is incomplete");
        }
        return new CompiledRules(files);
    }
}
