package io.hoistwright.formula;

import static java.util.Objects.requireNonNull;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Message;
import io.hoistwright.message.Place;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads units such as {@code kN*m}, {@code m/min}, {@code kg·m²} and {@code kg/(kN*m)}. Letter case matters. */
public final class Units {
    private static final int LONGEST = 40;
    private static final BigDecimal PI = new BigDecimal("3.141592653589793238462643383279503");
    private static final Pattern FACTOR = Pattern.compile("(1|%|°|\\p{L}+)(?:\\^?(-?[1-4]))?");
    private static final Pattern PER_MANY = Pattern.compile("/(10{1,3})\\*?(\\p{L}+)$");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}");
    private static final String LATIN_TWINS = "aceopxkABCEHKMOPTX";
    private static final String CYRILLIC_TWINS = "асеорхкАВСЕНКМОРТХ";
    private static final int MOST_REMEMBERED = 1000;
    private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();
    private static final Map<String, Unit> ATOMS = atoms();

    static final Unit RPM = requireNonNull(ATOMS.get("rpm"));

    private Units() {}

    private static Map<String, Unit> atoms() {
        Map<String, Unit> atoms = new LinkedHashMap<>();
        define(atoms, Dimension.NONE, "1=1", "%=0.01");
        define(
                atoms,
                Dimension.of(0, 1, 0),
                "m м=1",
                "mm мм=0.001",
                "cm см=0.01",
                "km км=1000",
                "ft фут=0.3048",
                "in дюйм=0.0254");
        define(atoms, Dimension.MASS, "kg кг=1", "g г=0.001", "t т=1000", "lb lbs=0.45359237");
        define(atoms, Dimension.of(0, 0, 1), "s с сек=1", "min мин хв=60", "h ч час год=3600");
        define(atoms, Dimension.TEMPERATURE, "K=1");
        define(atoms, Dimension.of(1, 1, -2), "N Н=1", "daN даН=10", "kN кН=1e3", "MN МН=1e6");
        define(atoms, Dimension.of(1, 1, -2), "kgf кгс=9.80665", "tf тс=9806.65", "lbf=4.4482216152605");
        define(atoms, Dimension.of(1, 2, -2), "Nm Нм J Дж=1", "kNm кНм kJ кДж=1e3");
        define(atoms, Dimension.of(1, -1, -2), "Pa Па=1", "kPa кПа=1e3", "MPa МПа=1e6", "GPa ГПа=1e9", "bar бар=1e5");
        define(atoms, Dimension.of(1, 2, -3), "W Вт=1", "kW кВт=1e3", "hp=745.69987158227022");
        // The horsepower of Ukrainian and Russian catalogs is the metric one, 1.4 % less than hp.
        define(atoms, Dimension.of(1, 2, -3), "лс кс=735.49875");
        BigDecimal turn = PI.add(PI);
        defineAngle(atoms, "rad рад", BigDecimal.ONE, Dimension.NONE);
        defineAngle(atoms, "deg ° град", turn.divide(BigDecimal.valueOf(360), MathContext.DECIMAL128), Dimension.NONE);
        defineAngle(atoms, "rev об", turn, Dimension.NONE);
        defineAngle(atoms, "rpm", turn.divide(BigDecimal.valueOf(60), MathContext.DECIMAL128), Dimension.of(0, 0, -1));
        return atoms;
    }

    private static void define(Map<String, Unit> atoms, Dimension dimension, String... definitions) {
        for (String definition : definitions) {
            String[] sides = definition.split("=", -1);
            for (String name : sides[0].split(" ", -1)) {
                atoms.put(name, new Unit(name, new BigDecimal(sides[1]), dimension, false));
            }
        }
    }

    private static void defineAngle(Map<String, Unit> atoms, String names, BigDecimal factor, Dimension dimension) {
        for (String name : names.split(" ", -1)) {
            atoms.put(name, new Unit(name, factor, dimension, true));
        }
    }

    public static Unit parse(String text) {
        Unit known = PARSED.get(text);
        if (known != null) {
            return known;
        }
        Unit unit = parse(text, false);
        if (PARSED.size() < MOST_REMEMBERED && text.length() <= LONGEST) {
            PARSED.put(text, unit);
        }
        return unit;
    }

    /**
     * Also takes {@code КВт} and {@code MPA}, as headings print them. Only for a caller that then checks the kind of
     * unit, since a letter's case is all that tells some units from others.
     */
    public static Unit parseInAnyCase(String text) {
        return parse(text, true);
    }

    /** A symbol that {@link #parseInAnyCase} takes, as {@link #parse} needs it. */
    public static String inUsualCase(String symbol) {
        boolean cyrillic = CYRILLIC.matcher(symbol).find();
        return WORD.matcher(symbol)
                .replaceAll(word ->
                        atom(word.group(), cyrillic, true).map(Unit::symbol).orElse(word.group()));
    }

    private static Unit parse(String text, boolean anyCase) {
        String symbol = text.strip();
        if (symbol.isEmpty()) {
            return Unit.NONE;
        }
        String normal = symbol.length() > LONGEST ? "" : normalise(symbol);
        Matcher perMany = PER_MANY.matcher(normal);
        BigDecimal many = perMany.find() ? new BigDecimal(perMany.group(1)) : BigDecimal.ONE;
        String[] sides = perMany.replaceFirst("/$2").split("/", -1);
        boolean cyrillic = CYRILLIC.matcher(normal).find();
        Function<String, Optional<Unit>> atoms = name -> atom(name, cyrillic, anyCase);
        // "kg/m*s" is read in two ways by different people, so a product below the line needs its brackets.
        boolean bracketed = sides.length == 2 && sides[1].startsWith("(") && sides[1].endsWith(")");
        if (symbol.length() > LONGEST
                || sides.length > 2
                || (sides.length == 2 && !bracketed && sides[1].contains("*"))) {
            throw new BadInputException(
                    "{0} is not a unit. Write it like kN*m, m/min or kg/(kN*m).", Message.quote(symbol));
        }
        Unit unit = product(Unit.NONE, sides[0], 1, atoms);
        if (sides.length == 2) {
            unit = product(unit, bracketed ? sides[1].substring(1, sides[1].length() - 1) : sides[1], -1, atoms);
        }
        // Catalogs print a speed of rotation in 1/min, and mean revolutions.
        boolean perMinute = unit.dimension().equals(RPM.dimension()) && Numbers.equal(unit.nearestFactor() * 60, 1);
        unit = perMinute && !unit.angular() ? RPM : unit;
        return new Unit(symbol, unit.factor().divide(many, MathContext.DECIMAL128), unit.dimension(), unit.angular());
    }

    /** The same unit, spelled so that a formula can hold it: {@code N m} as {@code N*m}. */
    static Unit forFormula(Unit unit) {
        String symbol = unit.symbol();
        for (int i = 0; i < symbol.length(); i++) {
            if (" \u00A0\u202F\t⋅∙•×⁴⁻−-".indexOf(symbol.charAt(i)) >= 0) {
                return new Unit(
                        normalise(symbol).replaceAll("(?<!\\^)-", "^-"),
                        unit.factor(),
                        unit.dimension(),
                        unit.angular());
            }
        }
        return unit;
    }

    private static String normalise(String symbol) {
        return symbol.replace("²", "^2")
                .replace("³", "^3")
                .replace("⁴", "^4")
                .replace("⁻¹", "^-1")
                .replace("⁻²", "^-2")
                .replace('−', '-')
                .replaceAll("(?iu)^([лк])\\.\\h?с\\.?$", "$1с")
                // Only Cyrillic takes full stops: in a formula, a Latin "m.h" may be an attribute of a part.
                .replaceAll("(?<=\\p{IsCyrillic})\\.(?=\\h*/|$)", "")
                .replaceAll("(?<=\\p{IsCyrillic})\\.(?=\\p{IsCyrillic})", "*")
                .replaceAll("\\h*/\\h*", "/")
                .replaceAll("\\h*[*·⋅∙•×]\\h*|\\h+", "*");
    }

    private static Unit product(Unit start, String factors, int sign, Function<String, Optional<Unit>> atoms) {
        Unit unit = start;
        for (String text : factors.split("\\*", -1)) {
            Matcher factor = FACTOR.matcher(text);
            Unit atom = factor.matches() ? atoms.apply(factor.group(1)).orElse(null) : null;
            if (atom == null || (atom.symbol().equals("1") && text.length() > 1)) {
                throw new BadInputException(Place.NOWHERE, unknown(text));
            }
            int power = sign * (factor.group(2) == null ? 1 : Integer.parseInt(factor.group(2)));
            unit = new Unit(
                    "",
                    unit.factor().multiply(atom.factor().pow(power, MathContext.DECIMAL128), MathContext.DECIMAL128),
                    unit.dimension().times(atom.dimension().power(power)),
                    unit.angular() || atom.angular());
        }
        return unit;
    }

    private static Optional<Unit> atom(String name, boolean amongCyrillic, boolean anyCase) {
        List<String> spellings = amongCyrillic ? List.of(name, inCyrillic(name)) : List.of(name);
        Optional<Unit> exact =
                spellings.stream().filter(ATOMS::containsKey).findFirst().map(ATOMS::get);
        // mN is a thousandth of a newton, and a Latin H may be an hour or a Cyrillic newton.
        if (exact.isPresent() || !anyCase || name.matches("[mм][NНH]|H")) {
            return exact;
        }
        return ATOMS.values().stream()
                .filter(atom -> spellings.stream().anyMatch(atom.symbol()::equalsIgnoreCase))
                .findFirst();
    }

    /** Typists mix the alphabets where letters look alike. */
    private static String inCyrillic(String name) {
        StringBuilder letters = new StringBuilder(name);
        for (int i = 0; i < name.length(); i++) {
            int twin = LATIN_TWINS.indexOf(name.charAt(i));
            letters.setCharAt(i, twin < 0 ? name.charAt(i) : CYRILLIC_TWINS.charAt(twin));
        }
        return letters.toString();
    }

    /** Only letter case is corrected: the nearest spelling of a unit is often a very different quantity. */
    private static Message unknown(String text) {
        return ATOMS.keySet().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .map(known -> Message.of("The unit {0} is not known. Did you mean {1}?", Message.quote(text), known))
                .orElse(Message.of("The unit {0} is not known.", Message.quote(text)));
    }
}
