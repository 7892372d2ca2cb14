package ratchet.app.internal.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws a picture in vectors with editable text, and trims the result. */
final class Svg {
  private static final Pattern TAG = Pattern.compile("<[^>]*>");
  private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+(?:E-?\\d+)?");
  private static final Pattern CLIP = Pattern.compile("(?<=id=\"|url\\(#)clip-?\\d+");
  private static final Pattern IDLE_STYLE =
      Pattern.compile("stroke-miterlimit:[^;]*;|stroke:none;");

  /** Java's sans-serif font is usually DejaVu Sans, and Verdana is about as wide. */
  private static final String FONTS = "font-family=\"'DejaVu Sans',Verdana,sans-serif\"";

  private Svg() {}

  /** One at a time, because VectorGraphics2D shares its number formats. */
  static synchronized String of(Picture picture, String idPrefix) throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    Painter.paint(picture, graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PageSize page = new PageSize(picture.width(), picture.height());
    new SVGProcessor().getDocument(graphics.getCommands(), page).writeTo(bytes);
    String document = bytes.toString(UTF_8);
    String element =
        ("<svg " + FONTS + document.substring(document.indexOf("<svg") + "<svg".length()))
            .replaceAll("\\R *", "\n")
            .replaceAll("<text [^>]*/>\n", "");
    return withNumberedClips(
        idPrefix,
        TAG.matcher(element).replaceAll(tag -> Matcher.quoteReplacement(trimmed(tag.group()))));
  }

  private static String trimmed(String tag) {
    return DECIMAL
        .matcher(IDLE_STYLE.matcher(tag).replaceAll(""))
        .replaceAll(
            number ->
                new BigDecimal(number.group())
                    .setScale(2, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString());
  }

  /** The library names clips after hash codes, which differ from run to run. */
  private static String withNumberedClips(String prefix, String svg) {

    Map<String, Integer> numbers = new HashMap<>();
    return CLIP.matcher(svg)
        .replaceAll(clip -> prefix + numbers.computeIfAbsent(clip.group(), name -> numbers.size()));
  }
}
