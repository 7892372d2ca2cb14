package ratchet.app.internal.chart;

import java.io.IOException;

/** A picture could not be drawn, usually because the machine lacks fonts or AWT's libraries. */
public final class DrawingException extends IOException {
  DrawingException(Throwable cause) {
    super(
        "cannot draw pictures ("
            + root(cause)
            + "). Drawing needs Java's desktop module, fontconfig and a font",
        cause);
  }

  private static Throwable root(Throwable failure) {
    return failure.getCause() == null ? failure : root(failure.getCause());
  }
}
