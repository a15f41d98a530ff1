package dev.faultcast.streams.http;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Opens a request's body, unpacked and bounded in size. */
final class Bodies {
  static final long EVENT_BYTES = 16L << 20;
  static final long REPORT_BYTES = 1L << 30;

  private Bodies() {}

  static InputStream open(Context context, long limit) throws IOException {
    if (context.req().getContentLengthLong() > limit) {
      throw tooLarge(limit);
    }
    if (requireNonNullElse(context.contentType(), "").startsWith("multipart/")) {
      throw new Problem(415, "send the file itself as the body, as curl --data-binary @FILE does");
    }
    String encoding = requireNonNullElse(context.header("Content-Encoding"), "identity");
    InputStream body = context.req().getInputStream();
    if (encoding.equalsIgnoreCase("gzip")) {
      body = new GZIPInputStream(body);
    } else if (!encoding.equalsIgnoreCase("identity")) {
      throw new Problem(415, "the only Content-Encoding understood is gzip");
    }
    return new FilterInputStream(body) {
      private long seen;

      @Override
      public int read() throws IOException {
        int next = super.read();
        count(next < 0 ? 0 : 1);
        return next;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count(Math.max(read, 0));
        return read;
      }

      private void count(int bytes) {
        seen += bytes;
        if (seen > limit) {
          throw tooLarge(limit);
        }
      }
    };
  }

  private static Problem tooLarge(long limit) {
    return new Problem(413, "the body is larger than " + (limit >> 20) + " MB; send it in parts");
  }
}
