package io.hoistwright.note.draw;

import io.hoistwright.formula.Expression;
import io.hoistwright.formula.Notation;
import io.hoistwright.formula.Numbers;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Template;
import io.hoistwright.rulebook.drawing.Drawing;
import io.hoistwright.rulebook.drawing.Drawing.Step;
import io.hoistwright.selection.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A drawing with a design's numbers in it, in its own coordinates, with y upwards.
 *
 * @param isWhole false if a figure that it needs is missing. It must then not be shown
 */
public record Sketch(Drawing drawing, List<Part> parts, boolean isWhole) {
    private static final int MOST_STEPS = 100_000;
    private static final int DIGITS = 4;
    private static final double ARC_STEP = Math.PI / 24;

    /** Something that is drawn. */
    public sealed interface Part {}

    /** A point, or an arc if it has a radius. */
    public record Piece(Point at, double radius, double from, double to) {
        Stream<Point> points() {
            int steps = radius == 0 ? 0 : (int) Math.min(96, Math.ceil(Math.abs(to - from) / ARC_STEP));
            return IntStream.rangeClosed(0, steps)
                    .mapToObj(step -> at.along(from + (to - from) * step / Math.max(1, steps), radius));
        }
    }

    public record Outline(Drawing.Outline style, List<Piece> pieces) implements Part {
        List<Point> points() {
            return pieces.stream().flatMap(Piece::points).toList();
        }
    }

    public record Caption(Point at, Drawing.Align align, String text) implements Part {}

    public record Measure(Point from, Point to, double offset, String text) implements Part {}

    public static Sketch of(Drawing drawing, Result result, Notation notation) {
        Maker maker = new Maker(drawing, result, notation);
        maker.run(drawing.steps());
        return new Sketch(
                drawing,
                List.copyOf(maker.parts),
                maker.whole && maker.parts.stream().anyMatch(Outline.class::isInstance));
    }

    private static final class Maker implements Expression.Values {
        private final Drawing drawing;
        private final Result result;
        private final Notation notation;
        private final double[] variables;
        private final List<Part> parts = new ArrayList<>();
        private List<Piece> pieces = new ArrayList<>();
        private boolean whole = true;
        private int steps;

        Maker(Drawing drawing, Result result, Notation notation) {
            this.drawing = drawing;
            this.result = result;
            this.notation = notation;
            this.variables = new double[drawing.variables()];
            Arrays.fill(variables, Double.NaN);
        }

        @Override
        public double value(int index) {
            return index < 0
                    ? variables[Drawing.FIRST_VARIABLE - index]
                    : result.figure(result.request().calculation().nodes().get(index));
        }

        private double needed(Expression expression) {
            count();
            double value = expression.evaluate(this);
            whole &= Math.abs(value) < 1e30;
            return value;
        }

        private void count() {
            if (++steps > MOST_STEPS) {
                throw new BadInputException(drawing.place(), "A drawing may take {0} steps.", MOST_STEPS);
            }
        }

        private Point point(List<Expression> coordinates, int first) {
            return new Point(needed(coordinates.get(first)), needed(coordinates.get(first + 1)));
        }

        void run(List<Step> block) {
            count();
            for (Step step : block) {
                if (step instanceof Drawing.Let let) {
                    count();
                    variables[Drawing.FIRST_VARIABLE - let.variable()] =
                            let.value().evaluate(this);
                } else if (step instanceof Drawing.Repeat repeat) {
                    double from = needed(repeat.from());
                    double rounds = needed(repeat.to()) - from + Numbers.TOLERANCE;
                    for (int round = 0; round <= rounds && whole; round++) {
                        variables[Drawing.FIRST_VARIABLE - repeat.variable()] = from + round;
                        run(repeat.body());
                    }
                } else if (step instanceof Drawing.Choice choice) {
                    run(needed(choice.condition()) == 1 ? choice.then() : choice.otherwise());
                } else {
                    draw(step);
                }
            }
        }

        private void draw(Step step) {
            if (step instanceof Drawing.Outline outline) {
                pieces = new ArrayList<>();
                run(outline.body());
                if (!pieces.isEmpty()) {
                    parts.add(new Outline(outline, pieces));
                }
            } else if (step instanceof Drawing.Points points) {
                for (int i = 0; i < points.coordinates().size(); i += 2) {
                    pieces.add(new Piece(point(points.coordinates(), i), 0, 0, 0));
                }
            } else if (step instanceof Drawing.Arc arc) {
                pieces.add(new Piece(
                        point(List.of(arc.x(), arc.y()), 0),
                        Math.abs(needed(arc.radius())),
                        needed(arc.from()),
                        needed(arc.to())));
            } else if (step instanceof Drawing.Text text) {
                parts.add(new Caption(point(List.of(text.x(), text.y()), 0), text.align(), words(text.wording())));
            } else if (step instanceof Drawing.Dimension dimension) {
                parts.add(new Measure(
                        point(dimension.coordinates(), 0),
                        point(dimension.coordinates(), 2),
                        Math.max(-20, Math.min(20, needed(dimension.offset()))),
                        words(dimension.wording())));
            }
        }

        private String words(Drawing.Wording wording) {
            return Template.fill(wording.template().in(notation.language()), number -> {
                Drawing.Figure figure = wording.figures().get(Integer.parseInt(number));
                double value = needed(figure.value());
                return figure.showsUnit()
                        ? notation.quantity(value, figure.unit(), DIGITS)
                        : notation.number(figure.unit().fromSi(value), DIGITS);
            });
        }
    }
}
