package io.waybill.files.report.page;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Part of a screenshot. Colours are 0xRRGGBB. */
record Picture(BufferedImage image) {
  /** Lanes are not quite opaque. */
  private static final int TOLERANCE = 30;

  Point middle() {
    return new Point(image.getWidth() / 2, image.getHeight() / 2);
  }

  int colourAt(Point at) {
    return image.getRGB(at.x, at.y) & 0xffffff;
  }

  /** Counts the pixels of about this colour. */
  int count(int colour) {
    return pixels(colour, TOLERANCE).size();
  }

  /** Returns the middle of all that is black: the ring of a chosen place, or a lost one's cross. */
  Optional<Point> marker() {
    return pixels(0, 12).stream()
        .map(pixel -> new Rectangle(pixel.x, pixel.y, 1, 1))
        .reduce(Rectangle::union)
        .map(box -> new Point((int) box.getCenterX(), (int) box.getCenterY()));
  }

  private List<Point> pixels(int colour, int tolerance) {
    List<Point> found = new ArrayList<>();
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (distance(image.getRGB(x, y), colour) <= tolerance) {
          found.add(new Point(x, y));
        }
      }
    }
    return found;
  }

  private static int distance(int one, int other) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs(((one >> shift) & 0xff) - ((other >> shift) & 0xff)));
    }
    return most;
  }
}
