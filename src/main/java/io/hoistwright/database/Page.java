package io.hoistwright.database;

import java.util.List;

/** Some items of a list, and the length of the whole list. */
public record Page<T>(List<T> items, long total) {}
