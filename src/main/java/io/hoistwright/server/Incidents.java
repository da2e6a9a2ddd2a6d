package io.hoistwright.server;

import io.hoistwright.database.Sql;
import io.hoistwright.message.Message;
import io.quarkus.logging.Log;
import java.util.UUID;

/** What to tell someone about a failure that is not theirs. */
public final class Incidents {
    private Incidents() {}

    /** A fault is logged under a number, and only the number is told. */
    public static Message describe(Throwable failure) {
        if (Sql.isOutage(failure)) {
            return Message.of("The database cannot be reached. Try again shortly.");
        }
        String incident = UUID.randomUUID().toString();
        Log.errorf(failure, "Incident %s", incident);
        return Message.of("Hoistwright has a fault. The server's log has the details under incident {0}.", incident);
    }
}
