package io.hoistwright.api;

import io.hoistwright.access.Role;
import io.hoistwright.catalog.Catalogs;
import io.hoistwright.catalog.Part;
import io.hoistwright.database.Page;
import io.hoistwright.message.Message;
import io.hoistwright.message.RefusedException;
import io.hoistwright.message.Typed;
import io.hoistwright.project.Selection;
import io.hoistwright.project.SelectionFilter;
import io.hoistwright.project.SelectionIndex;
import io.hoistwright.project.SelectionSearch;
import io.hoistwright.release.Releases;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/catalogs")
@Produces(MediaType.APPLICATION_JSON)
public final class CatalogsResource {
    /** @param key names the part among those of its catalog, in any release */
    public record PartView(String key, String designation, int line, Map<String, String> cells) {}

    private final Query query;
    private final Releases releases;
    private final SelectionSearch search;

    CatalogsResource(Query query, Releases releases, SelectionSearch search) {
        this.query = query;
        this.releases = releases;
        this.search = search;
    }

    private Catalogs catalogs() {
        return releases.library(releases.named(query.text("release"))).catalogs();
    }

    @GET
    @Needs(Role.VIEWER)
    public Map<String, List<String>> listCatalogs() {
        query.allow("release");
        Catalogs catalogs = catalogs();
        return new TreeMap<>(
                catalogs.kindNames().stream().collect(Collectors.toMap(kind -> kind, catalogs::catalogNames)));
    }

    @GET
    @Path("/{kind}/{catalog}/parts")
    @Needs(Role.VIEWER)
    public RestResponse<List<PartView>> listParts(@RestPath String kind, @RestPath String catalog) {
        Catalogs catalogs = catalogs();
        if (!catalogs.catalogNames(kind).contains(catalog)) {
            throw RefusedException.notFound("There is no catalog {0}.", Message.quote(kind + "/" + catalog));
        }
        List<Part> parts = catalogs.parts(kind, catalog);
        return query.page(
                window -> new Page<>(
                        parts.stream()
                                .skip(window.offset())
                                .limit(window.limit())
                                .map(part -> new PartView(
                                        SelectionIndex.keyOf(part),
                                        part.designation(),
                                        part.row().place().line(),
                                        part.row().cells()))
                                .toList(),
                        parts.size()),
                "release");
    }

    @GET
    @Path("/{kind}/{catalog}/selections")
    @Needs(Role.VIEWER)
    public RestResponse<List<Selection>> listSelectionsUsingPart(@RestPath String kind, @RestPath String catalog) {
        String key = Typed.line("key", query.text("key"), 1000);
        return query.page(window -> search.list(new SelectionFilter().uses(kind, catalog, key), window), "key");
    }
}
