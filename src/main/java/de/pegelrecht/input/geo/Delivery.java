package de.pegelrecht.input.geo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** What a case names as geodata: one file with those beside it, or the files of an archive. */
public record Delivery(List<InputFile> files, boolean archive, Function<String, Optional<InputFile>> sideFiles) {
    private static final long MAX_UNPACKED = GeoLimits.UNPACKED_GIGABYTES << 30;

    /** Reads the files while their archive is open. */
    public interface Visitor {
        void read(Delivery delivery) throws IOException;
    }

    /** {@code beside} gives the file that has the name of this one but for the ending, such as {@code dbf}. */
    public static void open(InputFile file, Function<String, Optional<InputFile>> beside, Visitor visitor) {
        try {
            String start = start(file);
            if (start.startsWith("PK")) {
                unzip(file, visitor);
            } else if (start.startsWith("\u001f\u008b")) {
                InputFile plain = new InputFile(
                        file.name(),
                        () -> new Bounded(new GZIPInputStream(file.content().open(), 1 << 16), file));
                visitor.read(new Delivery(List.of(plain), false, beside));
            } else {
                visitor.read(new Delivery(List.of(file), false, beside));
            }
        } catch (IOException e) {
            throw damaged(file);
        }
    }

    private static void unzip(InputFile file, Visitor visitor) throws IOException {
        // Windows writes names in its old code page; those marked as UTF-8 are read as such anyway.
        try (SeekableFile local = new SeekableFile(file);
                ZipFile zip = new ZipFile(local.path().toFile(), Charset.forName("IBM437"))) {
            if (zip.size() > GeoLimits.MEMBERS
                    || zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED) {
                throw tooLarge(file);
            }
            List<InputFile> members = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().contains("__MACOSX"))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .map(entry -> new InputFile(
                            file.name() + "/" + entry.getName(),
                            () -> new Bounded(zip.getInputStream(entry), file, entry)))
                    .toList();
            if (members.stream().anyMatch(member -> hasEnding(member, "zip|gz|7z"))) {
                throw new FallUnlesbar(
                        file.name(),
                        0,
                        "Das Archiv enthält weitere Archive. Entpacken Sie es, und nennen Sie diese einzeln.");
            }
            visitor.read(new Delivery(members, true, ending -> Optional.empty()));
        }
    }

    /** The file with the same name but for the ending. */
    public Optional<InputFile> beside(InputFile file, String ending) {
        String name = stem(file.name()) + "." + ending;
        return archive
                ? files.stream()
                        .filter(one -> one.name().equalsIgnoreCase(name))
                        .findFirst()
                : sideFiles.apply(ending);
    }

    /** The beginning of a small side file; empty if there is none. */
    public String textBeside(InputFile file, String ending) throws IOException {
        Optional<InputFile> side = beside(file, ending);
        return side.isEmpty()
                ? ""
                : start(side.get()).replace("\u00ef\u00bb\u00bf", "").strip();
    }

    /** {@code endings} are separated by bars. */
    public List<InputFile> withEnding(String endings) {
        return files.stream().filter(file -> hasEnding(file, endings)).toList();
    }

    public static String stem(String name) {
        return name.replaceFirst("\\.[^./\\\\]*$", "");
    }

    /** The first bytes, one character for each. */
    public static String start(InputFile file) throws IOException {
        try (InputStream content = file.content().open()) {
            return new String(content.readNBytes(4096), ISO_8859_1);
        }
    }

    public static FallUnlesbar damaged(InputFile file) {
        return new FallUnlesbar(
                file.name(), 0, "Die Datei ist beschädigt oder unvollständig. Laden oder exportieren Sie sie erneut.");
    }

    private static boolean hasEnding(InputFile file, String endings) {
        return file.name().matches("(?is).*\\.(" + endings + ")");
    }

    private static FallUnlesbar tooLarge(InputFile file) {
        return new FallUnlesbar(
                file.name(),
                0,
                "Das Archiv ist zu groß: Möglich sind " + GeoLimits.MEMBERS + " Dateien und entpackt "
                        + GeoLimits.UNPACKED_GIGABYTES
                        + " GB. Entpacken Sie es, und nennen Sie nur die nötigen Dateien.");
    }

    /** Holds unpacked content to its stated size and checksum, which {@link ZipFile} does not. */
    private static final class Bounded extends CheckedInputStream {
        private final InputFile archive;
        private final @Nullable ZipEntry entry;
        private long count;

        Bounded(InputStream content, InputFile archive) {
            this(content, archive, null);
        }

        Bounded(InputStream content, InputFile archive, @Nullable ZipEntry entry) {
            super(content, new CRC32());
            this.archive = archive;
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += Math.max(read, 0);
            if (count > MAX_UNPACKED) {
                throw tooLarge(archive);
            }
            if (entry != null && count >= entry.getSize() && getChecksum().getValue() != entry.getCrc()) {
                throw damaged(archive);
            }
            return read;
        }
    }
}
