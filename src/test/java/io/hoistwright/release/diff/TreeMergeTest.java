package io.hoistwright.release.diff;

import static io.hoistwright.testing.Conveyor.GEARMOTORS;
import static io.hoistwright.testing.Conveyor.RULES;
import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.table.FileTree;
import io.hoistwright.testing.Releases;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeMergeTest {
    private static final FileTree FILES = Releases.CONVEYOR_FILES;

    private static FileTree table(String rows) {
        return FILES.with(GEARMOTORS, rows.replace(';', '\n') + "\n");
    }

    private static TreeMerge merge(FileTree base, FileTree draft, FileTree release) {
        return TreeMerge.of(base, draft, release, TreeMerge.Side.DRAFT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other cells of one row | model,a,b;X,9,2;Y,3,4 | model,a,b;X,1,8;Y,3,4 | model,a,b;X,9,8;Y,3,4
            the same edit | model,a,b;X,9,2;Y,3,5 | model,a,b;X,9,2;Y,3,4 | model,a,b;X,9,2;Y,3,5
            both add at the end | model,a,b;X,1,2;Y,3,4;Z,5,6 | model,a,b;X,1,2;Y,3,4;W,7,8 | model,a,b;X,1,2;Y,3,4;Z,5,6;W,7,8
            a removal and an edit elsewhere | model,a,b;Y,3,4 | model,a,b;X,1,2;Y,3,8 | model,a,b;Y,3,8
            a new column and a new row | model,a,b,c;X,1,2,7;Y,3,4, | model,a,b;X,1,2;Y,3,4;W,7,8 | model,a,b,c;X,1,2,7;Y,3,4,;W,7,8,
            reordered meanwhile | model,a,b;X,9,2;Y,3,4 | b,a,model;4,3,Y;2,1,X | b,a,model;4,3,Y;2,9,X
            one cell | model,a,b;X,9,2;Y,3,4 | model,a,b;X,8,2;Y,3,4 |
            a removal and an edit | model,a,b;Y,3,4 | model,a,b;X,8,2;Y,3,4 |
            an edit and a removal | model,a,b;X,8,2;Y,3,4 | model,a,b;Y,3,4 |
            one new row twice | model,a,b;X,1,2;Y,3,4;Z,5,6 | model,a,b;X,1,2;Y,3,4;Z,5,7 |
            one key cell | model,a,b;P,1,2;Y,3,4 | model,a,b;Q,1,2;Y,3,4 |
            a new key and an edit | model,a,b;P,1,2;Y,3,4 | model,a,b;X,1,8;Y,3,4 |
            a new unit and a new row | model,a [kN],b;X,1,2;Y,3,4 | model,a,b;X,1,2;Y,3,4;W,7,8 |
            a new unit and an edit | model,a,b;X,9,2;Y,3,4 | model,a [kN],b;X,1,2;Y,3,4 |
            a new unit and a ragged row | model,a,b;X,1,2;Y,3,4;Z,5 | model,a [kN],b;X,1,2;Y,3,4 |
            """)
    void tablesMergeByCell(String name, String draft, String release, String expected) {
        TreeMerge merge = merge(table("model,a,b;X,1,2;Y,3,4"), table(draft), table(release));
        assertThat(merge.conflicts().isEmpty()).isEqualTo(expected != null);
        if (expected != null) {
            assertThat(merge.files().text(GEARMOTORS)).isEqualTo(table(expected).text(GEARMOTORS));
        }
    }

    @Test
    void rulesMergeByLine() {
        FileTree draft = Releases.replace(FILES, RULES, "§4", "§5");
        FileTree release = Releases.replace(FILES, RULES, "table 1", "table 9");
        assertThat(merge(FILES, draft, release).files().hash())
                .isEqualTo(Releases.replace(draft, RULES, "table 1", "table 9").hash());
        TreeMerge clash =
                TreeMerge.of(FILES, draft, Releases.replace(release, RULES, "§4", "§6"), TreeMerge.Side.RELEASE);
        assertThat(clash.conflicts())
                .singleElement()
                .satisfies(conflict -> assertThat(draft.text(RULES)
                                .lines()
                                .toList()
                                .get(conflict.place().line() - 1))
                        .contains("§5"));
        assertThat(clash.files().text(RULES)).contains("§6", "table 9").doesNotContain("§5");
        assertThat(merge(FILES, FILES.without(RULES), release).conflicts()).hasSize(1);
    }

    /** The expected table is made by applying both sides' edits to a plain array. */
    @Property(tries = 300, seed = "4")
    void randomCellEditsConflictExactlyWhereTheyMeet(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] sides = new int[2][18];
        Stream.of(sides).forEach(cells -> random.ints(3, 0, 18).forEach(cell -> cells[cell] = 1 + random.nextInt(2)));
        int[] expected = IntStream.range(0, 18)
                .map(cell -> sides[0][cell] != 0 ? sides[0][cell] : sides[1][cell])
                .toArray();
        TreeMerge merge = merge(of(new int[18]), of(sides[0]), of(sides[1]));
        assertThat(merge.files().text(GEARMOTORS)).isEqualTo(of(expected).text(GEARMOTORS));
        assertThat(merge.conflicts()).hasSize((int) IntStream.range(0, 18)
                .filter(cell -> sides[0][cell] * sides[1][cell] == 2)
                .count());
        assertThat(TreeDiff.of(of(new int[18]), merge.files(), GEARMOTORS).cells())
                .hasSize((int) IntStream.of(expected).filter(cell -> cell != 0).count());
    }

    private static FileTree of(int[] cells) {
        return table(IntStream.range(0, 6)
                .mapToObj(row ->
                        "\"M,%d\",%d,%d,%d".formatted(row, cells[3 * row], cells[3 * row + 1], cells[3 * row + 2]))
                .collect(Collectors.joining(";", "model,a,b,c;", "")));
    }
}
