package io.hoistwright.message;

/** What is wrong, and where. */
public record Problem(Place place, Message message) {
    @Override
    public String toString() {
        return place.equals(Place.NOWHERE) ? message.text() : place + ": " + message.text();
    }
}
