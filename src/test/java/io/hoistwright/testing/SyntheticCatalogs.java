package io.hoistwright.testing;

import io.hoistwright.catalog.Catalogs;
import io.hoistwright.catalog.Part;
import io.hoistwright.formula.Numbers;
import io.hoistwright.table.Column;
import io.hoistwright.table.CsvFile;
import io.hoistwright.table.FileTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Enlarges the shipped catalogs with made-up rows, each a shipped row with its figures scaled. For tests only. */
public final class SyntheticCatalogs {
    private SyntheticCatalogs() {}

    /** Shares the new rows evenly among the kinds. {@code holes} is the share of optional figures left empty. */
    public static FileTree enlarge(FileTree files, List<String> kinds, int rows, double holes, long seed) {
        Random random = new Random(seed);
        Catalogs catalogs = new Catalogs(files);
        FileTree enlarged = files;
        for (String kind : kinds) {
            String path = "catalogs/" + kind + "/dnipro-2018.csv";
            List<CsvFile.Heading> headings = CsvFile.read(files, path).headings();
            List<Part> shipped = catalogs.parts(kind, "dnipro-2018");
            StringBuilder csv = new StringBuilder(files.text(path));
            for (int row = 0; row < rows / kinds.size(); row++) {
                Part model = shipped.get(random.nextInt(shipped.size()));
                csv.append(variant(model, headings, row, holes, random)).append('\n');
            }
            enlarged = enlarged.with(path, csv.toString());
        }
        return enlarged;
    }

    private static String variant(Part model, List<CsvFile.Heading> headings, int serial, double holes, Random random) {
        double size = 0.85 + 0.3 * random.nextDouble();
        double speed = 0.97 + 0.06 * random.nextDouble();
        List<String> cells = new ArrayList<>();
        for (CsvFile.Heading heading : headings) {
            String name = heading.name();
            Column column = model.kind().columns().get(name);
            if (column.isText()) {
                cells.add(
                        name.equals("model")
                                ? "X" + serial
                                : column.required() ? model.row().text(name) : "");
            } else if (model.row().isMissing(name) || (!column.required() && random.nextDouble() < holes)) {
                cells.add("");
            } else {
                double figure = heading.unit().fromSi(model.row().number(name));
                cells.add(Numbers.format(figure * factor(name, size, speed, random), 11));
            }
        }
        return String.join(",", cells);
    }

    private static double factor(String column, double size, double speed, Random random) {
        return switch (column) {
            case "grade", "pulley_diameter", "wrap_angle" -> 1;
            case "diameter" -> Math.min(Math.sqrt(size), 1 - 1e-3 * random.nextDouble());
            case "ratio" -> 0.9 + 0.2 * random.nextDouble();
            case "mass" -> size * (0.95 + 0.1 * random.nextDouble());
            default -> column.startsWith("speed") ? speed : size;
        };
    }
}
