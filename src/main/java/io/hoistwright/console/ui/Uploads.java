package io.hoistwright.console.ui;

import static io.hoistwright.console.ui.Texts.t;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import io.hoistwright.message.BadInputException;
import io.hoistwright.message.Place;
import io.hoistwright.message.RefusedException;
import io.hoistwright.table.FileTree;
import java.io.InputStream;
import java.util.function.BiConsumer;

/** Takes one file from the visitor. */
public final class Uploads {
    private Uploads() {}

    @SuppressWarnings("FutureReturnValueIgnored") // The session's error handler gets what a command throws.
    public static Upload of(BiConsumer<String, byte[]> receiver) {
        int limit = FileTree.LARGEST_FILE_MB;
        Upload upload = new Upload();
        upload.setUploadHandler((UploadHandler) event -> {
            try (InputStream in = event.getInputStream()) {
                byte[] content = FileTree.read(in, Place.NOWHERE, limit);
                event.getUI().access(() -> {
                    upload.clearFileList();
                    Notices.attempt(() -> receiver.accept(event.getFileName(), content));
                });
            } catch (BadInputException e) {
                event.getUI().access(() -> Notices.show(e));
            }
        });
        upload.setMaxFiles(1);
        upload.setMaxFileSize(limit << 20);
        upload.setUploadButton(new Button(t("Choose a file…")));
        upload.setDropLabel(new Span(t("or drop it here")));
        upload.addFileRejectedListener(rejected ->
                Notices.show(RefusedException.tooLarge("The file is larger than {0} MB. Split it.", limit)));
        return upload;
    }
}
