package plaid.compiler.build;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;

/** Addresses for files that exist only in memory. */
final class MemoryUrls {
  private static final String SCHEME = "plaid-memory";

  private MemoryUrls() {}

  static URI uri(String path) {
    try {
      return new URI(SCHEME, null, "/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(path, e);
    }
  }

  /** A URL that yields the content when it is opened. */
  @SuppressWarnings("deprecation") // URL.of, which replaces the constructor, came with Java 20.
  static URL url(String path, byte[] content) {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {
                connected = true;
              }

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(content);
              }
            };
          }
        };
    try {
      return new URL(null, uri(path).toASCIIString(), handler);
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(path, e);
    }
  }
}
