package io.hoistwright.note.draw;

/** A place in a drawing or on a page. */
public record Point(double x, double y) {
    public Point plus(double right, double further) {
        return new Point(x + right, y + further);
    }

    Point along(double angle, double distance) {
        return plus(distance * Math.cos(angle), distance * Math.sin(angle));
    }

    double angleTo(Point other) {
        return Math.atan2(other.y - y, other.x - x);
    }

    double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
