package io.hoistwright.note;

import io.hoistwright.note.document.Document;
import io.hoistwright.note.docx.DocxWriter;
import io.hoistwright.note.html.HtmlWriter;
import io.hoistwright.note.pdf.PdfWriter;
import io.hoistwright.selection.result.Outcome;
import java.util.Locale;

/** The formats that a note is written in. */
public enum NoteFormat {
    PDF("application/pdf"),
    DOCX("application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    HTML("text/html; charset=utf-8");

    private final String mediaType;

    NoteFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public byte[] write(Outcome outcome, NoteOrder order) {
        Document document = Composer.compose(outcome, order);
        return switch (this) {
            case PDF -> PdfWriter.write(document);
            case DOCX -> DocxWriter.write(document);
            case HTML -> HtmlWriter.write(document);
        };
    }
}
