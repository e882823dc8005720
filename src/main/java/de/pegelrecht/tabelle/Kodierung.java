package de.pegelrecht.tabelle;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import static java.nio.charset.StandardCharsets.UTF_8;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;

/** Decodes a text file of any size by the rules of {@link Zeichensatz}. */
final class Kodierung {
private static final Charset WINDOWS = Charset.forName("windows-1252");

private Kodierung() {}

/** The text without its byte-order mark. */
static Reader leser(InputStream inhalt, byte[] anfang) throws IOException {
PushbackReader leser = new PushbackReader(new InputStreamReader(inhalt, dekodierer(anfang).onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE)));
int erstes = leser.read();
if (erstes >= 0 && erstes != 0xFEFF) {
leser.unread(erstes);
}
return leser;
}

private static CharsetDecoder dekodierer(byte[] anfang) {
int erstes = anfang[0] & 0xFF;
int zweites = anfang.length > 1 ? anfang[1] & 0xFF : erstes;
if ((erstes == 0xFF && zweites == 0xFE) || (erstes != 0 && zweites == 0)) {
return StandardCharsets.UTF_16LE.newDecoder();
}
if ((erstes == 0xFE && zweites == 0xFF) || (erstes == 0 && zweites != 0)) {
return StandardCharsets.UTF_16BE.newDecoder();
}
boolean keinUtf8 = UTF_8.newDecoder().decode(ByteBuffer.wrap(anfang), CharBuffer.allocate(anfang.length), false).isError();
return keinUtf8 && erstes != 0xEF ? WINDOWS.newDecoder() : new Nachsichtig();
}

/** UTF-8 that falls back on Windows-1252 byte by byte: a file's first umlaut may come long after its start. */
private static final class Nachsichtig extends CharsetDecoder {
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
aus.put(new String(new byte[] {ein.get()}, WINDOWS));
stand = utf8.decode(ein, aus, false);
}
return stand;
}
}
}
