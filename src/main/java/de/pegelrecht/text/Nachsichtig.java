package de.pegelrecht.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** UTF-8 that reads each byte that does not fit as Windows-1252. */
final class Nachsichtig extends CharsetDecoder {
    private final CharsetDecoder utf8 = UTF_8.newDecoder();

    Nachsichtig() {
        super(UTF_8, 1, 1);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer ein, CharBuffer aus) {
        CoderResult stand = utf8.decode(ein, aus, false);
        while (stand.isError()) {
            if (!aus.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            aus.put(new String(new byte[] {ein.get()}, Zeichensatz.WINDOWS));
            stand = utf8.decode(ein, aus, false);
        }
        return stand;
    }
}
