package io.hoistwright.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hoistwright.testing.Client;
import io.hoistwright.testing.SharedServer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

class TablesIT {
    private static final String CATALOG = "catalogs/gearmotor/example.csv";
    private static final String BATCHES = "batches?rulebook=belt-conveyor&calculation=drive";

    @RegisterExtension
    final SharedServer shared = new SharedServer();

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static List<Integer> counts(JsonNode report) {
        return List.of(
                report.get("added").asInt(),
                report.get("changed").asInt(),
                report.get("dropped").asInt());
    }

    @Test
    void anImportIsPreviewedIsAllOrNothingAndAnExportComesBackUnchanged() {
        Client keeper = shared.user("norm_keeper");
        long draft = keeper.draft();
        String route = "drafts/" + draft + "/tables/" + CATALOG;
        String before = keeper.file(draft, CATALOG);
        for (String format : List.of("xlsx", "csv")) {
            byte[] exported = keeper.get(route + "?format=" + format)
                    .expect(200)
                    .response()
                    .body();
            assertThat(counts(keeper.upload(route + "?whole=true", exported).ok()))
                    .containsExactly(0, 0, 0);
        }
        // The first model has a Cyrillic Н.
        String table =
                "model;gearing;speed, об/мин;torque, кН·м;mass, кг\nН1-75;helical;75;0,75;60\nH9-75;helical;75;9;400\n";
        assertThat(counts(keeper.upload(route + "?preview=true", bytes(table)).ok()))
                .containsExactly(1, 1, 0);
        assertThat(keeper.upload(route, bytes(table + "H8-75;helical;75;1.2.3;300\n"))
                        .refused(422))
                .contains("D4");
        assertThat(keeper.file(draft, CATALOG)).isEqualTo(before);
        keeper.upload(route, bytes(table)).ok();
        assertThat(keeper.file(draft, CATALOG))
                .contains("\nH1-75,helical,75,750,60,900", "\nH9-75,helical,75,9000,400,");
    }

    @Test
    @Timeout(300)
    void aBatchAnswersEachRowInOrderAndRemembersAMapping() throws InterruptedException {
        Client designer = shared.user("designer");
        byte[] table = bytes("title;Тяга;belt_speed [m/s]\n=1+1;4;1,25\nb;4;fast\n" + "c;900;1,25\n".repeat(23));
        assertThat(designer.upload(BATCHES, table).refused(422)).contains("B1");
        designer.upload(BATCHES + "&map=%D0%A2%D1%8F%D0%B3%D0%B0%3Dbelt_pull%5BkN%5D", table)
                .expect(202);
        long id = designer.upload(BATCHES, table).expect(202).json().get("id").asLong();
        while (designer.get("jobs/" + id).ok().get("state").asText().equals("running")) {
            Thread.sleep(50);
        }
        JsonNode rows = designer.get("batches/" + id).ok().get("rows");
        assertThat(rows.findValuesAsText("status")).hasSize(25).startsWith("pass", "error");
        assertThat(rows.get(24).get("cells").get(0).asText()).isEqualTo("26");
        assertThat(designer.get("batches/" + id + "/results?format=csv")
                        .expect(200)
                        .text())
                .contains("2,'=1+1,pass", "C3: ");
    }
}
