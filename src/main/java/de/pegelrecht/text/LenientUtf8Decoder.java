package de.pegelrecht.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** UTF-8 that reads each byte that does not fit as Windows-1252. */
final class LenientUtf8Decoder extends CharsetDecoder {
    private final CharsetDecoder utf8 = UTF_8.newDecoder();

    LenientUtf8Decoder() {
        super(UTF_8, 1, 1);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = utf8.decode(in, out, false);
        while (result.isError()) {
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put(new String(new byte[] {in.get()}, Decoding.WINDOWS));
            result = utf8.decode(in, out, false);
        }
        return result;
    }
}
