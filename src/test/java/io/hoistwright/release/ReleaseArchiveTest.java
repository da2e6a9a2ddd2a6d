package io.hoistwright.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hoistwright.message.BadInputException;
import io.hoistwright.table.FileTree;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleaseArchiveTest {
    private static byte[] zip(String... names) {
        return ReleaseArchive.write(FileTree.of(
                Stream.of(names).collect(Collectors.toMap(name -> name, name -> new byte[] {'x'}))));
    }

    @Test
    void aFolderAroundEverythingAndFilesBesideTheReleaseArePassedOver() {
        assertThat(ReleaseArchive.read(zip(
                                "norms-main/README.md",
                                "norms-main/.git/config",
                                "norms-main/rules/a/b.drl",
                                "norms-main/catalogs/c/.DS_Store",
                                "norms-main\\catalogs\\c\\d.csv",
                                "__MACOSX/norms-main/rules/a/._b.drl"))
                        .contents())
                .containsOnlyKeys("rules/a/b.drl", "catalogs/c/d.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules/../../x", "/rules/a/b", "..\\rules\\a\\b", "README.md"})
    void anArchiveThatLeavesItselfOrHoldsNoReleaseIsRefused(String name) {
        assertThatThrownBy(() -> ReleaseArchive.read(zip(name))).isInstanceOf(BadInputException.class);
    }
}
