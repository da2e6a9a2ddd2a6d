package io.hoistwright.message;

/** What is wrong, and where. */
public record Problem(Place place, Message message) implements Localized {
    @Override
    public String in(String language) {
        String part = place.part().startsWith("column ")
                ? Message.of("column {0}", place.part().substring("column ".length()))
                        .in(language)
                : place.part();
        return place.equals(Place.NOWHERE) ? message.in(language) : place.in(part) + ": " + message.in(language);
    }

    @Override
    public String toString() {
        return place.equals(Place.NOWHERE) ? message.text() : place + ": " + message.text();
    }
}
