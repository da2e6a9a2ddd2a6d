package io.hoistwright.rulebook.match;

import java.util.function.Supplier;

/** Drools finds its own services and the generated classes through the thread's context class loader. */
final class ContextLoader {
    private ContextLoader() {}

    static <T> T with(ClassLoader loader, Supplier<T> step) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return step.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
