package io.hoistwright.note.docx;

import static io.hoistwright.note.document.Document.MM;
import static io.hoistwright.note.docx.Body.paragraph;
import static io.hoistwright.note.docx.Body.text;
import static io.hoistwright.note.docx.Body.twips;
import static java.util.Objects.requireNonNull;

import io.hoistwright.note.document.Document;
import io.hoistwright.note.document.TitleBlock;
import io.hoistwright.note.draw.Font;
import io.hoistwright.table.Zips;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a note as a Word document: the parts of the package, the pages' setup, and their heads and feet. */
public final class DocxWriter {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/";
    private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";
    private static final String NAMESPACES =
            " xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" xmlns:m=\"" + OFFICE
                    + "math\" xmlns:r=\"" + OFFICE + "relationships\""
                    + " xmlns:wp=\"" + DRAWING + "wordprocessingDrawing\" xmlns:a=\"" + DRAWING + "main\" xmlns:pic=\""
                    + DRAWING + "picture\""
                    + " xmlns:wps=\"http://schemas.microsoft.com/office/word/2010/wordprocessingShape\" xmlns:wpg=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\"";

    private final Document document;
    private final Shapes shapes = new Shapes();
    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final StringBuilder types = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();

    private DocxWriter(Document document) {
        this.document = document;
    }

    public static byte[] write(Document document) {
        DocxWriter writer = new DocxWriter(document);
        writer.fill();
        return Zips.of(writer.parts);
    }

    private void fill() {
        parts.put("[Content_Types].xml", new byte[0]);
        part("styles", "styles", "styles", styles());
        part(
                "settings",
                "settings",
                "settings",
                "<w:updateFields w:val=\"true\"/><w:compat><w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>");
        for (boolean first : List.of(true, false)) {
            part(
                    first ? "header1" : "header2",
                    "header",
                    "hdr",
                    document.frame().map(frame -> frame(frame, first)).orElse("<w:p/>"));
            part(first ? "footer1" : "footer2", "footer", "ftr", foot(first));
        }
        Body body = new Body(document, shapes);
        xml(
                "word/document.xml",
                "<w:document" + NAMESPACES + "><w:body>" + letterhead()
                        + paragraph("Title", "", text(document.title(), ""))
                        + paragraph("Subtitle", "", text(document.subtitle(), ""))
                        + document.blocks().stream().map(body::of).collect(Collectors.joining()) + section()
                        + "</w:body></w:document>");
        relate("_rels/.rels", relation("document", "officeDocument", "word/document.xml"));
        relate("word/_rels/document.xml.rels", relations.toString());
        xml(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default Extension=\"png\" ContentType=\"image/png\"/>"
                        + type("document", "document.main") + types + "</Types>");
    }

    private void xml(String path, String content) {
        parts.put(
                path,
                ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + content)
                        .getBytes(StandardCharsets.UTF_8));
    }

    private void part(String name, String kind, String root, String content) {
        xml("word/" + name + ".xml", "<w:" + root + NAMESPACES + ">" + content + "</w:" + root + ">");
        types.append(type(name, kind));
        relations.append(relation(name, kind, name + ".xml"));
    }

    private static String type(String name, String kind) {
        return "<Override PartName=\"/word/" + name
                + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.wordprocessingml." + kind
                + "+xml\"/>";
    }

    private static String relation(String id, String kind, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + OFFICE + "relationships/" + kind + "\" Target=\"" + target
                + "\"/>";
    }

    private void relate(String path, String content) {
        xml(
                path,
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + content
                        + "</Relationships>");
    }

    private String styles() {
        try (InputStream in = requireNonNull(DocxWriter.class.getResourceAsStream("/note/styles.xml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace(
                            "LANGUAGE",
                            Map.of("uk", "uk-UA", "ru", "ru-RU").getOrDefault(document.language(), "en-GB"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String letterhead() {
        return paragraph(
                "Footer",
                "",
                text(document.letterhead().office(), "<w:b/><w:color w:val=\"000000\"/><w:sz w:val=\"22\"/>")
                        + document.letterhead()
                                .logo()
                                .map(logo -> {
                                    parts.put("word/logo.png", logo.png());
                                    relations.append(relation("logo", "image", "logo.png"));
                                    return "<w:r><w:tab/></w:r>"
                                            + shapes.inline(
                                                    logo.width(),
                                                    logo.height(),
                                                    document.letterhead().office(),
                                                    DRAWING + "picture",
                                                    "<pic:pic><pic:nvPicPr><pic:cNvPr id=\"0\" name=\"logo\"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"logo\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
                                                            + "<pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\""
                                                            + Shapes.emu(logo.width()) + "\" cy=\""
                                                            + Shapes.emu(logo.height()) + "\"/></a:xfrm>"
                                                            + "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>");
                                })
                                .orElse(""));
    }

    /** Under a frame, an empty foot of the right height keeps the text clear of the title block. */
    private String foot(boolean first) {
        return document.frame().isPresent()
                ? paragraph(
                        "Footer",
                        "<w:spacing w:line=\"" + twips(document.foot(first) - 10 * MM) + "\" w:lineRule=\"exact\"/>",
                        "")
                : paragraph(
                        "Footer",
                        "",
                        text(document.stamp(), "") + "<w:r><w:tab/></w:r>" + Body.field("PAGE", "1", "")
                                + text(" / ", "") + Body.field("NUMPAGES", "1", ""));
    }

    private String frame(TitleBlock frame, boolean first) {
        return frame.cells(first).stream()
                        .filter(cell -> !cell.text().isEmpty())
                        .map(cell -> {
                            double size = TitleBlock.fittingSize(cell) * 0.95;
                            boolean isNumber = cell.text().startsWith("\0");
                            double lines = isNumber
                                    ? 1
                                    : Math.ceil(Font.REGULAR.width(cell.text(), size)
                                            * (cell.height() > 8 ? 1.15 : 0.1)
                                            / (cell.width() * MM));
                            String properties = "<w:sz w:val=\"" + Math.max(2, (int) (2 * size)) + "\"/>";
                            return paragraph(
                                    "Stamp",
                                    "<w:framePr w:w=\"%s\" w:wrap=\"through\" w:hAnchor=\"page\" w:vAnchor=\"page\" w:x=\"%s\" w:y=\"%s\"/><w:spacing w:line=\"%s\" w:lineRule=\"exact\"/>"
                                            .formatted(
                                                    twips(cell.width() * MM),
                                                    twips(cell.x() * MM),
                                                    twips(cell.y() * MM
                                                            + (cell.height() * MM - lines * 1.2 * size) / 2),
                                                    twips(1.2 * size)),
                                    isNumber
                                            ? Body.field(
                                                    cell.text().equals(TitleBlock.PAGE) ? "PAGE" : "NUMPAGES",
                                                    "1",
                                                    properties)
                                            : text(cell.text(), properties));
                        })
                        .collect(Collectors.joining())
                + paragraph("Gap", "", shapes.background(frame.lines(first)));
    }

    private String section() {
        return """
                <w:sectPr><w:headerReference w:type="first" r:id="header1"/><w:headerReference w:type="default" r:id="header2"/>\
                <w:footerReference w:type="first" r:id="footer1"/><w:footerReference w:type="default" r:id="footer2"/><w:pgSz w:w="11906" w:h="16838"/>\
                <w:pgMar w:top="%s" w:right="%s" w:bottom="%s" w:left="%s" w:header="284" w:footer="%2$s" w:gutter="0"/><w:titlePg/></w:sectPr>""".formatted(twips(Document.TOP), twips(10 * MM), twips(document.foot(false)), twips(Document.LEFT));
    }
}
