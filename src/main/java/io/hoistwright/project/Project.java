package io.hoistwright.project;

import java.time.Instant;

/** A group of selections. */
public record Project(long id, String name, String description, String author, Instant createdAt) {}
