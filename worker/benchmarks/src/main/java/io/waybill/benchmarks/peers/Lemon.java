package io.waybill.benchmarks.peers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * LEMON's {@code NetworkSimplex::run} on 32-bit costs where they fit, timed by {@code lemon.cpp}.
 */
public final class Lemon implements Contender {
  private final Path program = Path.of(System.getProperty("waybill.lemon", "lemon"));

  @Override
  public String name() {
    return "LEMON";
  }

  @Override
  public boolean takes(FlowNetwork network) {
    return Files.isExecutable(program);
  }

  @Override
  public Loaded load(List<FlowNetwork> networks) {
    try {
      Process process =
          new ProcessBuilder(program.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      return new Harness(process, networks);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Harness implements Loaded {
    private final PrintWriter commands;
    private final BufferedReader answers;
    private final int count;

    Harness(Process process, List<FlowNetwork> networks) {
      commands = new PrintWriter(process.outputWriter(US_ASCII));
      answers = process.inputReader(US_ASCII);
      count = networks.size();
      networks.forEach(this::send);
      solveAll(); // Untimed: the harness is still choosing each network's form.
    }

    @Override
    public List<Result> solveAll() {
      commands.println("round");
      commands.flush();
      List<Result> results = new ArrayList<>();
      try {
        while (results.size() < count) {
          String line = answers.readLine();
          if (line == null) {
            throw new IllegalStateException("LEMON's harness has ended");
          }
          String[] words = line.split(" ", 2);
          results.add(new Result(Long.parseLong(words[0]), Long.parseLong(words[1])));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return results;
    }

    /** The harness ends with its input. */
    @Override
    public void close() {
      commands.close();
    }

    private void send(FlowNetwork network) {
      String width = network.isNarrow() ? "narrow" : "wide";
      commands.printf(
          "%s %s %s %s%n", width, network.supplies.length, network.arcs(), network.dummyArcs);
      for (int supply : network.supplies) {
        commands.println(supply);
      }
      network.forEachArc(
          (from, to, cost, capacity) ->
              commands.println(from + " " + to + " " + cost + " " + capacity));
    }
  }
}
