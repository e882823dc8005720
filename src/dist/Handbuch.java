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
final class Handbuch {
    private static final List<Extension> ZUSAETZE = List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser LESER = Parser.builder().extensions(ZUSAETZE).build();
    private static final HtmlRenderer SCHREIBER = HtmlRenderer.builder()
            .extensions(ZUSAETZE)
            .attributeProviderFactory(umgebung -> (knoten, name, attribute) ->
                    attribute.computeIfPresent("href", (schluessel, ziel) -> alsHtml(ziel)))
            .build();

    private Handbuch() {}

    public static void main(String[] argumente) throws IOException {
        String rahmen = Files.readString(Path.of(argumente[0]));
        Path ziel = Files.createDirectories(Path.of(argumente[2]));
        try (Stream<Path> dateien = Files.list(Path.of(argumente[1]))) {
            for (Path datei : dateien.toList()) {
                String name = datei.getFileName().toString();
                if (name.endsWith(".md")) {
                    Files.writeString(ziel.resolve(alsHtml(name)), seite(rahmen, LESER.parse(Files.readString(datei))));
                } else {
                    Files.copy(datei, ziel.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }

    private static String seite(String rahmen, Node text) {
        String titel =
                SCHREIBER.render(text.getFirstChild()).replaceAll("<[^>]*>", "").strip();
        return rahmen.replace("{titel}", titel).replace("{inhalt}", SCHREIBER.render(text));
    }

    private static String alsHtml(String name) {
        return name.replace("README.md", "index.md").replaceFirst("\\.md(?=#|$)", ".html");
    }
}
