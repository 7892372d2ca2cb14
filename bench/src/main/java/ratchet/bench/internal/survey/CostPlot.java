package ratchet.bench.internal.survey;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One panel of the cost map: nanoseconds per offspring, on logarithmic axes. */
final class CostPlot {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 340;

  /** Okabe and Ito's colour-blind-safe palette. */
  private static final int[] COLOURS = {0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x000000};

  private final String title;
  private final String axis;
  private final XYSeriesCollection curves = new XYSeriesCollection();

  CostPlot(String title, String axis) {
    this.title = title;
    this.axis = axis;
  }

  void add(String curve, double x, double nanos) {
    if (curves.indexOf(curve) < 0) {
      curves.addSeries(new XYSeries(curve));
    }
    curves.getSeries(curve).add(x, nanos);
  }

  /** Saves panels as one picture, two to a row. */
  static void save(List<CostPlot> plots, Path file) throws IOException {
    BufferedImage image =
        new BufferedImage(2 * WIDTH, (plots.size() + 1) / 2 * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    for (int i = 0; i < plots.size(); i++) {
      plots
          .get(i)
          .chart()
          .draw(canvas, new Rectangle(i % 2 * WIDTH, i / 2 * HEIGHT, WIDTH, HEIGHT));
    }
    canvas.dispose();
    ImageIO.write(image, "png", file.toFile());
  }

  private JFreeChart chart() {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    for (int i = 0; i < curves.getSeriesCount(); i++) {
      renderer.setSeriesPaint(i, new Color(COLOURS[i]));
      renderer.setSeriesStroke(i, new BasicStroke(1.5f));
    }
    LogAxis cost = decades("ns per offspring");
    cost.setRange(1, Math.max(110, 1.3 * curves.getRangeUpperBound(false)));
    XYPlot plot = new XYPlot(curves, decades(axis), cost, renderer);
    JFreeChart chart = new JFreeChart(title, new Font(Font.SANS_SERIF, Font.BOLD, 13), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  private static LogAxis decades(String label) {
    LogAxis axis = new LogAxis(label);
    axis.setTickUnit(new NumberTickUnit(1));
    return axis;
  }
}
