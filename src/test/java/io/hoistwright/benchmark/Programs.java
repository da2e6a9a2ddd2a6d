package io.hoistwright.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.testing.Server;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Runs other programs to their end. */
final class Programs {
    private Programs() {}

    /** What it printed. Fails unless it exits with 0. */
    static String run(Path folder, String... command) {
        return Server.unchecked(() -> {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(List.of(command) + output).isZero();
            return output;
        });
    }
}
