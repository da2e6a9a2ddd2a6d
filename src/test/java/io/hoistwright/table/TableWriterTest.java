package io.hoistwright.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.hoistwright.table.read.Hints;
import io.hoistwright.table.read.ReadTable;
import io.hoistwright.table.read.TableReader;
import io.hoistwright.table.read.Target;
import io.hoistwright.testing.Releases;
import io.hoistwright.testing.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableWriterTest {
    private static final List<String> HEADER = List.of("model", "head_width [mm]", "note");
    private static final List<String> AWKWARD = List.of(
            "=1+1", "+", "-", "@", "'", "\"", ";", ",", "\t", "\n", "\r", " ", "\u00A0", "_x000D_", "\u0001", "006",
            "16.5", "—", "»", "Total", "*", "#N/A", "Ø", "КР", "<&>", "mm", "😀");

    private static List<byte[]> both(List<String> header, List<List<String>> rows, Set<Integer> numeric) {
        return List.of(TableWriter.csv(header, rows, numeric), TableWriter.xlsx(header, rows, numeric));
    }

    private static void assertComesBack(
            String kind, List<String> header, List<List<String>> rows, Set<Integer> numeric) {
        Target target = Tables.kind(kind).target();
        for (byte[] export : both(header, rows, numeric)) {
            ReadTable read = TableReader.read(export, "export", target, Hints.NONE);
            assertThat(read.problems()).isEmpty();
            assertThat(read.warnings()).isEmpty();
            assertThat(read.rows().stream()
                            .map(row -> header.stream()
                                    .map(heading -> row.cells().getOrDefault(TextTable.nameIn(heading), ""))
                                    .toList()))
                    .containsExactlyElementsOf(rows);
        }
    }

    @Test
    void noTextBecomesAFormula() throws IOException {
        List<List<String>> rows = List.of(List.of("=1+1", "-2.5", "a;@SUM(A1)"), List.of("+1", "=2", "-x"));
        assertThat(new String(TableWriter.csv(HEADER, rows, Set.of(1)), StandardCharsets.UTF_8))
                .endsWith("\r\n'=1+1,-2.5,a;'@SUM(A1)\r\n'+1,'=2,'-x\r\n");
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(TableWriter.xlsx(HEADER, rows, Set.of(1))))) {
            assertThat(book.getSheetAt(0).getRow(1).getCell(1).getNumericCellValue())
                    .isEqualTo(-2.5);
            assertThat(book.getSheetAt(0).getRow(2).cellIterator())
                    .toIterable()
                    .allMatch(cell -> cell.getCellType() == CellType.STRING
                            && cell.getCellStyle().getQuotePrefixed());
        }
    }

    @Property(tries = 25, seed = "9")
    void anyCellsComeBackAsTheyWere(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<String> text = () -> random.ints(1 + random.nextInt(3), 0, AWKWARD.size())
                .mapToObj(AWKWARD::get)
                .collect(Collectors.joining());
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (int i = 0; i < 40; i++) {
            String model = text.get().replace("\n", "n");
            String width = BigDecimal.valueOf(1 + random.nextInt(5000), random.nextInt(5))
                    .toPlainString();
            rows.put(
                    model, List.of(model, random.nextInt(5) == 0 ? "" : width, random.nextBoolean() ? "" : text.get()));
        }
        assertComesBack("rail", HEADER, List.copyOf(rows.values()), Set.of(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rope/gost-7667",
                "gearbox/dnipro-2018",
                "hook/dnipro-2018",
                "thrust_bearing/gost-7872",
                "motor/foundry-bridge",
                "drum/dnipro-2018"
            })
    void aShippedCatalogComesBackAsItWas(String catalog) {
        String kind = catalog.substring(0, catalog.indexOf('/'));
        TextTable table = TextTable.read(Releases.SHIPPED_FILES, "catalogs/" + catalog + ".csv");
        List<String> header = table.header().cells();
        Set<Integer> numeric = IntStream.range(0, header.size())
                .filter(i -> !Tables.kind(kind)
                        .columns()
                        .get(TextTable.nameIn(header.get(i)))
                        .isText())
                .boxed()
                .collect(Collectors.toSet());
        assertComesBack(
                kind, header, table.rows().stream().map(TextTable.Line::cells).toList(), numeric);
    }
}
