package io.hoistwright.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.exception.JDBCConnectionException;
import org.hibernate.query.CommonQueryContract;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

/** What Panache has no words for: locks, the database's clock, and native queries. It needs a transaction. */
@Singleton
public final class Sql {
    /** Things that only one transaction may do at a time, on any node. They are taken in this order. */
    public enum Lock {
        ACCOUNTS,
        RELEASES,
        PROJECTS,
        AUDIT_LOG
    }

    private static final int LOCK_SPACE = 0x48577274;

    private final Session session;

    Sql(Session session) {
        this.session = session;
    }

    /** Held until the transaction ends. What is pending is written first, so that no row is waited for under the lock. */
    public void lock(Lock lock) {
        session.flush();
        query(
                        Integer.class,
                        "select 1 from pg_advisory_xact_lock(?1, ?2)",
                        LOCK_SPACE,
                        lock.name().hashCode())
                .getSingleResult();
    }

    /** One clock for all nodes. */
    public Instant now() {
        return query(Instant.class, "select clock_timestamp()").getSingleResult();
    }

    public <T> NativeQuery<T> query(Class<T> type, String sql, @Nullable Object... parameters) {
        return bind(session.createNativeQuery(sql, type), parameters);
    }

    public int update(String sql, @Nullable Object... parameters) {
        session.flush();
        return bind(session.createNativeMutationQuery(sql), parameters).executeUpdate();
    }

    private static <Q extends CommonQueryContract> Q bind(Q query, @Nullable Object... parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }

    public static <T> T transaction(Callable<T> work) {
        return QuarkusTransaction.joiningExisting().call(work);
    }

    public static void inTransaction(Runnable work) {
        QuarkusTransaction.joiningExisting().run(work);
    }

    /** Whether a failure means that the database is away, and that trying again later may help. */
    public static boolean isOutage(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .anyMatch(cause -> cause instanceof JDBCConnectionException
                        || (cause instanceof SQLException sql
                                && (sql.getSQLState() == null
                                        || sql.getSQLState().matches("08...|57P0.|53..."))));
    }
}
