import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the handbook into HTML for the zip, since Windows opens no Markdown. Arguments: frame, source, target. */
final class HandbookPages {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(context ->
                    (node, tag, attributes) -> attributes.computeIfPresent("href", (key, link) -> asHtml(link)))
            .build();

    private HandbookPages() {}

    public static void main(String[] arguments) throws IOException {
        String frame = Files.readString(Path.of(arguments[0]));
        Path source = Path.of(arguments[1]);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = source.relativize(file);
                Path target = Path.of(arguments[2], asHtml(relative.toString()));
                Files.createDirectories(target.getParent());
                if (file.toString().endsWith(".md")) {
                    String start = "../".repeat(relative.getNameCount() - 1);
                    Files.writeString(
                            target, page(frame.replace("{start}", start), PARSER.parse(Files.readString(file))));
                } else {
                    Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }

    private static String page(String frame, Node text) {
        String title =
                RENDERER.render(text.getFirstChild()).replaceAll("<[^>]*>", "").strip();
        return frame.replace("{titel}", title).replace("{inhalt}", RENDERER.render(text));
    }

    private static String asHtml(String name) {
        return name.replace("README.md", "index.md").replaceFirst("\\.md(?=#|$)", ".html");
    }
}
