package io.waybill.benchmarks.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The towns of a continent, largest first, from which freight problems draw their places. */
public final class Atlas {
  private static final int TOWNS = 100_000;
  private static final int REGIONS = 12;
  private static final int CITIES = 300;

  private final List<Town> towns;

  private Atlas(List<Town> towns) {
    this.towns = towns;
  }

  /**
   * Reads a gzipped CSV file with the heading {@code population,latitude,longitude}, or invents a
   * continent if there is none.
   */
  public static Atlas of(@Nullable Path file) {
    return new Atlas(file == null ? invent() : read(file));
  }

  /** Draws different towns from the largest {@code among}. Too short a list gains suburbs. */
  List<Town> draw(int count, int among, Random random) {
    List<Town> pool = new ArrayList<>(towns.subList(0, Math.min(among, towns.size())));
    while (pool.size() < count) {
      Town town = towns.get(random.nextInt(towns.size()));
      pool.add(near(town, 0.1, town.population(), random));
    }
    Collections.shuffle(pool, random);
    return List.copyOf(pool.subList(0, count));
  }

  /** Cities gather in regions, and towns round cities, the more the larger. Sizes follow Zipf. */
  private static List<Town> invent() {
    Random random = new Random(1);
    List<Town> regions =
        Stream.generate(() -> new Town(0, random.nextDouble(17, 49), random.nextDouble(-123, -70)))
            .limit(REGIONS)
            .toList();
    List<Town> cities =
        Stream.generate(() -> near(favouringFirst(regions, random), 2.5, 0, random))
            .limit(CITIES)
            .toList();
    return IntStream.range(0, TOWNS)
        .mapToObj(
            rank -> {
              double spread = 0.4 * Math.exp(random.nextGaussian());
              double population = 3e7 / Math.pow(rank + 3, 0.92);
              // One region is crowded into large towns, so stock and demand lie apart.
              return rank < CITIES && rank % 4 == 0
                  ? near(regions.get(REGIONS - 1), 2.5, population, random)
                  : near(favouringFirst(cities, random), Math.min(spread, 4), population, random);
            })
        .toList();
  }

  private static Town favouringFirst(List<Town> centres, Random random) {
    return centres.get((int) (centres.size() * Math.pow(random.nextDouble(), 2)));
  }

  private static Town near(Town centre, double degrees, double population, Random random) {
    return new Town(
        population,
        Math.rint(1e4 * random.nextGaussian(centre.latitude(), degrees)) / 1e4,
        Math.rint(1e4 * random.nextGaussian(centre.longitude(), degrees)) / 1e4);
  }

  private static List<Town> read(Path file) {
    try (InputStream packed = Files.newInputStream(file);
        InputStream text = new GZIPInputStream(packed)) {
      List<String> lines = new String(text.readAllBytes(), UTF_8).lines().toList();
      if (lines.size() < 2 || !lines.get(0).equals("population,latitude,longitude")) {
        throw new IOException("it needs the heading population,latitude,longitude and a town");
      }
      return lines.stream()
          .skip(1)
          .map(line -> Stream.of(line.split(",", 3)).mapToDouble(Double::parseDouble).toArray())
          .map(cells -> new Town(cells[0], cells[1], cells[2]))
          .sorted(Comparator.comparingDouble(Town::population).reversed())
          .toList();
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("cannot read the places in " + file + ": " + e, e);
    }
  }
}
