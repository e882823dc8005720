package de.pegelrecht.input.geo;

import de.pegelrecht.text.InputFile;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is read out of order. One that is not on disk passes through a temporary copy. */
public final class SeekableFile implements Closeable {
    private final Path path;
    private final boolean temporary;
    private final FileChannel channel;

    public SeekableFile(InputFile file) throws IOException {
        temporary = !(file.content() instanceof InputFile.OnDisk);
        path = file.content() instanceof InputFile.OnDisk onDisk ? onDisk.path() : copy(file);
        channel = FileChannel.open(path);
    }

    private static Path copy(InputFile file) throws IOException {
        Path copy = Files.createTempFile("pegelrecht-", ".tmp");
        try (InputStream content = file.content().open();
                OutputStream target = Files.newOutputStream(copy)) {
            content.transferTo(target);
            return copy;
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    Path path() {
        return path;
    }

    public long size() throws IOException {
        return channel.size();
    }

    /** Big-endian. Throws if the piece is not all there or too large to be right. */
    public ByteBuffer read(long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > GeoLimits.PIECE) {
            throw new EOFException();
        }
        ByteBuffer piece = ByteBuffer.allocate((int) length);
        while (piece.hasRemaining()) {
            if (channel.read(piece, offset + piece.position()) < 0) {
                throw new EOFException();
            }
        }
        return piece.flip();
    }

    @Override
    public void close() throws IOException {
        channel.close();
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}
