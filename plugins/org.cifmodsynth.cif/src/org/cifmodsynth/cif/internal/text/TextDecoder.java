package org.cifmodsynth.cif.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text. CIF is ASCII outside comments and strings, so a wrong guess between UTF-8
 * and a code page can only change an import's path or a text constant.
 */
public final class TextDecoder {
  private static final int SAMPLE = 512;

  private TextDecoder() {}

  /** Follows a byte-order mark or zero bytes, then the declared encoding, UTF-8, Windows-1252. */
  public static String decode(byte[] bytes, @Nullable Charset declared) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return utf8(bytes, 3);
    }
    Charset wide = wide(bytes);
    if (wide != null) {
      String text = new String(bytes, wide);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
    String text = declared != null && readsAscii(declared) ? strictly(bytes, 0, declared) : null;
    return text != null ? text : utf8(bytes, 0);
  }

  private static boolean readsAscii(Charset charset) {
    return "a;".equals(new String(new byte[] {'a', ';'}, charset));
  }

  private static String utf8(byte[] bytes, int from) {
    String text = new String(bytes, from, bytes.length - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0 || strictly(bytes, from, StandardCharsets.UTF_8) != null) {
      return text;
    }
    return mixed(bytes, from);
  }

  /** Keeps valid UTF-8 and reads the rest as Windows-1252, for files that two editors saved. */
  private static String mixed(byte[] bytes, int from) {
    Charset legacy = Charset.forName("windows-1252");
    StringBuilder text = new StringBuilder(bytes.length);
    int at = from;
    while (at < bytes.length) {
      int lead = bytes[at] & 0xFF;
      if (lead < 0x80) {
        text.append((char) lead);
        at++;
        continue;
      }
      int length = Math.min(bytes.length - at, lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2);
      String character = new String(bytes, at, length, StandardCharsets.UTF_8);
      boolean valid = character.indexOf('\uFFFD') < 0;
      text.append(valid ? character : new String(bytes, at, 1, legacy));
      at += valid ? length : 1;
    }
    return text.toString();
  }

  private static @Nullable String strictly(byte[] bytes, int from, Charset charset) {
    try {
      return charset
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, from, bytes.length - from))
          .toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  private static @Nullable Charset wide(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int balance = 0;
    for (int i = 0; i < pairs; i++) {
      balance += (bytes[2 * i] == 0 ? 1 : 0) - (bytes[2 * i + 1] == 0 ? 1 : 0);
    }
    if (Math.abs(balance) * 8 <= pairs) {
      return null;
    }
    return balance > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
