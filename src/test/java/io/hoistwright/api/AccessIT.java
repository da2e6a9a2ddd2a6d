package io.hoistwright.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.Conveyor;
import io.hoistwright.testing.Server;
import io.hoistwright.testing.SharedServer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessIT {
    @RegisterExtension
    final SharedServer shared = new SharedServer();

    private static String name(Client client) {
        return client.get("me").ok().get("name").asText();
    }

    @Test
    void aTokenActsAsItsOwnerUntilItIsRevoked() {
        Client owner = shared.user("designer");
        JsonNode issued = owner.post("tokens", "{'label': 'CAD'}").created();
        Client program = owner.bearer(issued.get("token").asText());
        assertThat(name(program)).isEqualTo(name(owner));
        assertThat(owner.get("tokens").text())
                .contains("CAD")
                .doesNotContain(issued.get("token").asText());
        shared.user("norm_keeper")
                .send("DELETE", "tokens/" + issued.get("id"), "")
                .expect(404);
        owner.send("DELETE", "tokens/" + issued.get("id"), "").expect(204);
        program.get("me").expect(401);
    }

    @Test
    void aChangeOfRoleOrPasswordHoldsFromTheNextRequest() {
        Client person = shared.user("designer");
        String name = name(person);
        Client program = person.bearer(
                person.post("tokens", "{'label': 'CAD'}").created().get("token").asText());
        shared.admin().send("PATCH", "users/" + name, "{'role': 'viewer'}").ok();
        program.select(Conveyor.BRIEF).expect(403);
        person.send("PUT", "me/password", "{'current_password': 'wrong', 'password': 'довгий новий пароль'}")
                .expect(422);
        person.send(
                        "PUT",
                        "me/password",
                        "{'current_password': '%s-password', 'password': 'довгий новий пароль'}".formatted(name))
                .expect(204);
        person.get("me").expect(401);
        assertThat(name(person.as(name.toUpperCase(Locale.ROOT), "довгий новий пароль")))
                .isEqualTo(name);
        shared.admin().send("PATCH", "users/" + name, "{'disabled': true}").ok();
        person.as(name, "довгий новий пароль").get("me").expect(401);
        program.get("me").expect(401);
    }

    @Test
    void neitherPasswordsNorTokensAreStored() throws SQLException {
        Client person = shared.user("viewer");
        String token =
                person.post("tokens", "{'label': 'CAD'}").created().get("token").asText();
        try (Connection connection = shared.server().connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "select (select json_agg(a) from account a)::text || (select json_agg(t) from api_token t)::text"
                                + " || (select json_agg(e) from audit_entry e)::text")) {
            rows.next();
            assertThat(rows.getString(1))
                    .contains(name(person), "$2a$")
                    .doesNotContain("-password", token, Server.ADMIN_PASSWORD);
        }
    }

    @Test
    void guessingIsThrottledForThatNameAlone() {
        Client person = shared.user("viewer");
        Client guesser = person.as(name(person), "a guess");
        IntStream.range(0, 10).forEach(attempt -> guesser.get("me").expect(401));
        assertThat(Integer.parseInt(guesser.get("me").expect(429).header("Retry-After")))
                .isBetween(1, 6);
        shared.admin().get("me").ok();
    }

    @Test
    void badAccountsAreRefused() {
        Client admin = shared.admin();
        assertThat(admin.post("users", "{'name': 'ADMIN', 'role': 'viewer', 'password': 'long enough'}")
                        .refused(409))
                .contains("taken");
        assertThat(admin.post("users", "{'name': 'a:b', 'role': 'viewer', 'password': 'long enough'}")
                        .refused(422))
                .startsWith("name:");
        assertThat(admin.post("users", "{'name': 'ab', 'role': 'viewer', 'password': 'short'}")
                        .refused(422))
                .startsWith("password:");
        assertThat(admin.post("users", "{'name': 'ab', 'role': 'desinger', 'password': 'long enough'}")
                        .refused(422))
                .contains("\"designer\"");
    }

    @Test
    void aPageOfAnotherSiteCannotChangeAnything() {
        shared.admin()
                .send("POST", "drafts", "{'title': 'x'}", "Sec-Fetch-Site", "cross-site")
                .expect(403);
    }

    @Test
    void everyChangeIsInTheAuditLog() {
        Client keeper = shared.user("norm_keeper");
        keeper.select(
                        Conveyor.BRIEF,
                        "'project': "
                                + keeper.post("projects", "{'name': '%s'}".formatted(name(keeper)))
                                        .id())
                .created();
        keeper.publish(keeper.draft(Conveyor.FACTORS, "1.25", "1.3")).created();
        assertThat(shared.admin().get("audit?filter=" + name(keeper)).ok().findValuesAsText("action"))
                .containsExactly(
                        "release.published", "draft.edited", "draft.created", "selection.stored", "project.created");
        assertThat(shared.admin().post("audit/verify").ok().get("intact").asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update audit_entry set actor = 'x'",
                "delete from audit_entry",
                "truncate audit_entry",
                "update selection set status = 'pass'",
                "delete from selection_result",
                "update release set reason = ''",
                "update file_content set content = ''",
                "delete from sign_off"
            })
    void theDatabaseItselfRefusesToChangeTheRecord(String change) throws SQLException {
        try (Connection connection = shared.server().connect();
                Statement statement = connection.createStatement()) {
            assertThatThrownBy(() -> statement.execute(change)).hasMessageContaining("never changed");
        }
    }
}
