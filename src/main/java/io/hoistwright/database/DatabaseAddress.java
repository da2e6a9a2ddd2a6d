package io.hoistwright.database;

import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** Where a PostgreSQL database is, and how to sign in to it. An empty user or password is left to the URL. */
public record DatabaseAddress(String url, String user, String password) {
    private static final String VARIABLE = "HOISTWRIGHT_DB_URL";

    /** Takes a JDBC URL, or the {@code postgresql://user:password@host/name} that hosting services hand out. */
    public static Optional<DatabaseAddress> from(Map<String, String> environment) {
        String url = environment.getOrDefault(VARIABLE, "").strip();
        String user = environment.getOrDefault("HOISTWRIGHT_DB_USER", "");
        String password = environment.getOrDefault("HOISTWRIGHT_DB_PASSWORD", "");
        if (url.isEmpty()) {
            return Optional.empty();
        }
        if (url.startsWith("jdbc:postgresql:")) {
            return Optional.of(new DatabaseAddress(url, user, password));
        }
        Matcher parts = Pattern.compile("postgres(?:ql)?://(?:([^:@/]*)(?::([^@/]*))?@)?(.+)")
                .matcher(url);
        if (!parts.matches()) {
            throw new BadInputException(
                    Place.field(VARIABLE), "Write it like jdbc:postgresql://localhost:5432/hoistwright.");
        }
        return Optional.of(new DatabaseAddress(
                "jdbc:postgresql://" + parts.group(3),
                decoded(parts.group(1), user),
                decoded(parts.group(2), password)));
    }

    private static String decoded(@Nullable String text, String fallback) {
        return text == null ? fallback : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    public DataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            source.setUrl(url);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    Place.field(VARIABLE), "Write it like jdbc:postgresql://localhost:5432/hoistwright.");
        }
        if (!user.isEmpty()) {
            source.setUser(user);
        }
        if (!password.isEmpty()) {
            source.setPassword(password);
        }
        return source;
    }

    public Connection connect() {
        try {
            return dataSource().getConnection();
        } catch (SQLException e) {
            throw new BadInputException(
                    "The database at {0} cannot be reached: {1}", this, String.valueOf(e.getMessage()));
        }
    }

    /** What Quarkus needs to use it. */
    public Map<String, String> configuration() {
        Map<String, String> settings = new HashMap<>(Map.of(
                "quarkus.datasource.jdbc.url",
                url,
                "quarkus.datasource.username",
                user,
                "quarkus.datasource.password",
                password));
        settings.values().removeIf(String::isEmpty);
        // A dollar sign would begin an expression there.
        settings.replaceAll((name, value) -> value.replace("$", "\\$"));
        return settings;
    }

    /** Without the parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
