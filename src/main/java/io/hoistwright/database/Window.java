package io.hoistwright.database;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.function.Function;

/** The part of a list that is asked for. */
public record Window(int offset, int limit) {
    public static final int LARGEST = 500;

    public Window {
        if (offset < 0) {
            throw new BadInputException(Place.field("offset"), "This may not be below zero.");
        }
        if (limit < 1 || limit > LARGEST) {
            throw new BadInputException(Place.field("limit"), "This must be from 1 to {0}.", LARGEST);
        }
    }

    public <E, T> Page<T> of(PanacheQuery<E> query, Function<E, T> view) {
        long total = query.count();
        return new Page<>(
                query.range(offset, (int) Math.min(Integer.MAX_VALUE - 1, (long) offset + limit - 1)).stream()
                        .map(view)
                        .toList(),
                total);
    }
}
