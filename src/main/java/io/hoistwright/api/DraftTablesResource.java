package io.hoistwright.api;

import io.hoistwright.access.Role;
import io.hoistwright.edit.EditableTable;
import io.hoistwright.edit.TableExport;
import io.hoistwright.edit.TableImport;
import io.hoistwright.message.Problem;
import io.hoistwright.release.ColumnMappings;
import io.hoistwright.release.Drafts;
import io.hoistwright.release.TreeLimits;
import io.hoistwright.release.diff.FileDiff;
import io.hoistwright.release.diff.TreeDiff;
import io.hoistwright.table.FileTree;
import io.hoistwright.table.TableWriter;
import io.hoistwright.table.read.Heading;
import io.hoistwright.table.read.ReadTable;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** A draft's catalogs and norm tables, to and from spreadsheets. */
@Path("/v1/drafts")
public final class DraftTablesResource {
    /** @param dropped the rows that are retired, or removed where rows cannot be retired */
    public record Imported(
            boolean applied,
            int added,
            int changed,
            int dropped,
            List<Heading> columns,
            List<String> warnings,
            FileDiff diff) {}

    private final Caller caller;
    private final Query query;
    private final TableUpload upload;
    private final Drafts drafts;
    private final ColumnMappings mappings;

    DraftTablesResource(Caller caller, Query query, TableUpload upload, Drafts drafts, ColumnMappings mappings) {
        this.caller = caller;
        this.query = query;
        this.upload = upload;
        this.drafts = drafts;
        this.mappings = mappings;
    }

    private static EditableTable table(FileTree files, String path) {
        if (!files.has(TreeLimits.requirePath(path)) || !path.endsWith(".csv")) {
            throw Replies.noFile(path);
        }
        return EditableTable.read(files, path);
    }

    @GET
    @Path("/{id}/tables/{path:.+}")
    @Needs(Role.VIEWER)
    public Response exportTable(@RestPath long id, @RestPath String path) {
        TableWriter.Format format = upload.format();
        EditableTable table = table(drafts.snapshot(id).files(), path);
        return Replies.download("table." + format.extension(), format.mediaType(), TableExport.write(table, format));
    }

    @POST
    @Path("/{id}/tables/{path:.+}")
    @Produces(MediaType.APPLICATION_JSON)
    @Needs(Role.NORM_KEEPER)
    public Imported importTable(@RestPath long id, @RestPath String path, InputStream in) {
        upload.allow("whole", "preview");
        boolean applies = !Fields.parseFlag("preview", query.text("preview"));
        FileTree files = drafts.snapshot(id).files();
        EditableTable table = table(files, path);
        ColumnMappings.Scope scope = ColumnMappings.Scope.of(table);
        ReadTable read = upload.read(in, scope.target(), mappings.of(scope));
        TableImport plan = new TableImport(table, read, Fields.parseFlag("whole", query.text("whole")));
        Imported report = new Imported(
                applies,
                plan.added(),
                plan.changed(),
                plan.dropped(),
                read.headings(),
                plan.doubts(files).stream().map(Problem::toString).toList(),
                TreeDiff.of(files, plan.into(files), path));
        if (applies) {
            drafts.edit(caller.person(), id, plan::into);
            mappings.remember(caller.person(), scope, upload.mappings());
        }
        return report;
    }
}
