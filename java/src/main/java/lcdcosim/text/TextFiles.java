package lcdcosim.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import lcdcosim.base.UserError;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Opens text as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A byte
 * of a legacy code page becomes {@link #UNDECODABLE}, so that it is harmless in a comment and can
 * be refused where it matters.
 */
public final class TextFiles {
  public static final char UNDECODABLE = '\uFFFD';

  private static final int SNIFFED = 4;

  private TextFiles() {}

  public static Reader open(Path file) {
    try {
      InputStream in = Files.newInputStream(file);
      try {
        return decode(in);
      } catch (IOException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw IoErrors.reading(file, e);
    }
  }

  /** The stream's text, without its byte-order mark. */
  public static Reader decode(InputStream bytes) throws IOException {
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(bytes)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    if (marked.hasBOM()) {
      return new InputStreamReader(marked, marked.getBOMCharsetName());
    }
    PushbackInputStream in = new PushbackInputStream(marked, SNIFFED);
    byte[] head = in.readNBytes(SNIFFED);
    in.unread(head);
    return new InputStreamReader(in, unmarked(head));
  }

  /** The path that a user typed, relative to a folder. */
  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new UserError("'" + name + "' is not a usable file name: " + e.getReason(), e);
    }
  }

  /** Our files start with ASCII, so every other byte of unmarked UTF-16 is zero there. */
  private static Charset unmarked(byte[] head) {
    if (head.length == SNIFFED) {
      if (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) {
        return UTF_16LE;
      } else if (head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0) {
        return UTF_16BE;
      }
    }
    return UTF_8;
  }
}
