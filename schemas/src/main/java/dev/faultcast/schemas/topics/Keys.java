package dev.faultcast.schemas.topics;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** The keys of the output topics: percent-encoded parts with slashes between. */
public final class Keys {
  private Keys() {}

  /** A name as a key or a URL segment: all but RFC 3986's unreserved characters encoded. */
  public static String encode(String name) {
    return URLEncoder.encode(name, StandardCharsets.UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%7E", "~");
  }

  /** The key of an interval or phase, such as {@code r42/all/24} or {@code r42/module=ui/24}. */
  public static String of(String campaign, String scope, long number) {
    int name = scope.indexOf('=') + 1;
    return encode(campaign)
        + "/"
        + scope.substring(0, name)
        + encode(scope.substring(name))
        + "/"
        + number;
  }

  /** The campaign, or the series, that a key belongs to. */
  public static String owner(String key) {
    int slash = key.indexOf('/');
    return URLDecoder.decode(slash < 0 ? key : key.substring(0, slash), StandardCharsets.UTF_8);
  }
}
