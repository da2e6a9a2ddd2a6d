package io.hoistwright.api;

import io.hoistwright.access.Role;
import io.hoistwright.message.RefusedException;
import io.hoistwright.release.Drafts;
import io.hoistwright.release.TreeLimits;
import io.hoistwright.table.FileTree;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/v1/drafts")
public final class DraftFilesResource {
    private final Caller caller;
    private final Body body;
    private final Drafts drafts;

    DraftFilesResource(Caller caller, Body body, Drafts drafts) {
        this.caller = caller;
        this.body = body;
        this.drafts = drafts;
    }

    @GET
    @Path("/{id}/files")
    @Produces(MediaType.APPLICATION_JSON)
    @Needs(Role.VIEWER)
    public List<String> listDraftFiles(@RestPath long id) {
        return List.copyOf(drafts.snapshot(id).files().contents().keySet());
    }

    @GET
    @Path("/{id}/files/{path:.+}")
    @Needs(Role.VIEWER)
    public Response getDraftFile(@RestPath long id, @RestPath String path) {
        return Replies.file(drafts.snapshot(id).files(), path);
    }

    @PUT
    @Path("/{id}/files/{path:.+}")
    @Needs(Role.NORM_KEEPER)
    public Response putDraftFile(
            @RestPath long id,
            @RestPath String path,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RestHeader("If-None-Match") @Nullable String ifNoneMatch,
            InputStream in) {
        TreeLimits.requirePath(path);
        byte[] content = body.upload(in);
        AtomicBoolean existed = new AtomicBoolean();
        drafts.edit(caller.person(), id, files -> {
            existed.set(files.has(path));
            require(files, path, ifMatch, true);
            require(files, path, ifNoneMatch, false);
            return files.with(path, content);
        });
        return Response.status(existed.get() ? 204 : 201)
                .header("ETag", Replies.tag(content))
                .build();
    }

    @DELETE
    @Path("/{id}/files/{path:.+}")
    @Needs(Role.NORM_KEEPER)
    public void deleteDraftFile(
            @RestPath long id, @RestPath String path, @RestHeader("If-Match") @Nullable String ifMatch) {
        drafts.edit(caller.person(), id, files -> {
            if (!files.has(TreeLimits.requirePath(path))) {
                throw Replies.noFile(path);
            }
            require(files, path, ifMatch, true);
            return files.without(path);
        });
    }

    /** A proxy that compresses marks tags as weak, so those are taken too. */
    private static void require(FileTree files, String path, @Nullable String tags, boolean toMatch) {
        if (tags != null
                && toMatch
                        != files.content(path)
                                .map(Replies::tag)
                                .filter(tag -> tags.strip().equals("*") || tags.contains(tag))
                                .isPresent()) {
            throw new RefusedException(
                    RefusedException.Reason.STALE, "{0} has been changed since you read it. Read it again.", path);
        }
    }
}
