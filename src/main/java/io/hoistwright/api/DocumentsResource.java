package io.hoistwright.api;

import io.hoistwright.access.Role;
import io.hoistwright.note.NoteFormat;
import io.hoistwright.note.PartsList;
import io.hoistwright.note.draw.Illustration;
import io.hoistwright.project.Notes;
import io.hoistwright.project.Selections;
import io.hoistwright.table.TableWriter;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;

/** What is handed over with a stored selection. */
@Path("/v1/selections")
public final class DocumentsResource {
    private final Query query;
    private final Selections selections;
    private final Notes notes;

    DocumentsResource(Query query, Selections selections, Notes notes) {
        this.query = query;
        this.selections = selections;
        this.notes = notes;
    }

    @GET
    @Path("/{id}/note")
    @Needs(Role.VIEWER)
    public Response getNote(@RestPath long id) {
        query.allow("format", "lang", "frame", "code");
        NoteFormat format = Fields.parseChoice("format", query.text("format"), NoteFormat.values())
                .orElse(NoteFormat.PDF);
        Notes.Wish wish = new Notes.Wish(
                format, query.language("en"), Fields.parseFlag("frame", query.text("frame")), query.text("code"));
        Selections.Stored stored = selections.open(id);
        return Replies.download(
                "note-" + id + "." + format.extension(),
                format.mediaType(),
                notes.ofStored(stored.selection(), selections.reopen(stored), wish));
    }

    @GET
    @Path("/{id}/parts")
    @Needs(Role.VIEWER)
    public Response getPartsList(@RestPath long id) {
        TableWriter.Format format = Fields.parseChoice(
                        "format", query.allow("format", "lang").text("format"), TableWriter.Format.values())
                .orElse(TableWriter.Format.XLSX);
        return Replies.download(
                "parts-" + id + "." + format.extension(),
                format.mediaType(),
                PartsList.write(selections.reopen(selections.open(id)), query.language("en"), format));
    }

    @GET
    @Path("/{id}/drawings")
    @Produces(MediaType.APPLICATION_JSON)
    @Needs(Role.VIEWER)
    public List<String> listDrawings(@RestPath long id) {
        return List.copyOf(drawings(id).keySet());
    }

    @GET
    @Path("/{id}/drawings/{file}")
    @Needs(Role.VIEWER)
    public Response getDrawing(@RestPath long id, @RestPath String file) {
        byte[] content = Optional.ofNullable(drawings(id).get(file))
                .orElseThrow(() -> Replies.noFile(file))
                .get();
        return Replies.download(
                file.replaceAll("[^\\w.-]", "_"), file.endsWith(".svg") ? "image/svg+xml" : "image/vnd.dxf", content);
    }

    private Map<String, Supplier<byte[]>> drawings(long id) {
        query.allow("lang");
        return Illustration.files(selections.reopen(selections.open(id)), query.language("en"));
    }
}
