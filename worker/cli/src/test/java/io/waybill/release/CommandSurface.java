package io.waybill.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.waybill.cli.Waybill;
import io.waybill.service.Worker;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a script can rely on: commands, flags, their defaults and choices, and variables. */
public final class CommandSurface {
  private static final Set<String> DEFAULTS_BY_MACHINE = Set.of("--threads", "--data-dir");

  /** A string in a class file is the byte 1, its length in two bytes, and its text. */
  private static final Pattern CONSTANT = Pattern.compile("(?s)\\x01\\x00(.)(WAYBILL_[A-Z_]+)");

  private CommandSurface() {}

  /** Prints which variable each flag takes its default from, where each holds its own name. */
  public static void main(String[] args) throws Exception {
    for (CommandLine command : commands()) {
      IDefaultValueProvider defaults = command.getDefaultValueProvider();
      for (OptionSpec option : command.getCommandSpec().options()) {
        String variable = defaults == null ? null : defaults.defaultValue(option);
        if (variable != null) {
          System.out.println(
              name(command) + " " + option.longestName() + ": is set by " + variable);
        }
      }
    }
  }

  static List<String> facts() throws Exception {
    List<String> facts = new ArrayList<>(variables());
    facts.addAll(variablesWithoutFlags());
    for (CommandLine command : commands()) {
      CommandSpec spec = command.getCommandSpec();
      List<String> required =
          spec.args().stream()
              .filter(ArgSpec::required)
              .map(arg -> arg instanceof OptionSpec flag ? flag.longestName() : "a parameter")
              .toList();
      facts.add(name(command) + ": requires " + required);
      spec.positionalParameters()
          .forEach(p -> facts.add(name(command) + ": takes " + p.arity() + " parameters"));
      for (OptionSpec option : spec.options()) {
        for (String flag : option.names()) {
          factsOf(option).forEach(fact -> facts.add(name(command) + " " + flag + ": " + fact));
        }
      }
    }
    return facts;
  }

  private static List<String> factsOf(OptionSpec option) {
    List<String> facts = new ArrayList<>(List.of("takes " + option.arity() + " values"));
    Object unset = option.defaultValue() != null ? option.defaultValue() : option.initialValue();
    boolean plain = unset != null && !option.typeInfo().isBoolean() && !option.isMultiValue();
    if (plain && !DEFAULTS_BY_MACHINE.contains(option.longestName())) {
      facts.add("defaults to " + unset);
    }
    Class<?> type = option.auxiliaryTypes()[0];
    for (Object choice : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      facts.add("accepts " + ((Enum<?>) choice).name());
    }
    return facts;
  }

  /** A JVM cannot set its own variables, so another one looks. */
  private static List<String> variables() throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                CommandSurface.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    for (CommandLine command : commands()) {
      for (OptionSpec option : command.getCommandSpec().options()) {
        String variable =
            "WAYBILL"
                + option.longestName().substring(1).replace('-', '_').toUpperCase(Locale.ROOT);
        java.environment().put(variable, variable);
      }
    }
    return new String(java.start().getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  /** These are read by name, so each is a whole string among some class's constants. */
  private static List<String> variablesWithoutFlags() throws Exception {
    List<String> facts = new ArrayList<>();
    for (Class<?> module : List.of(Waybill.class, Worker.class)) {
      for (byte[] code : ClassFiles.beside(module).values()) {
        CONSTANT
            .matcher(new String(code, ISO_8859_1))
            .results()
            .filter(text -> text.group(1).charAt(0) == text.group(2).length())
            .forEach(text -> facts.add("waybill: reads " + text.group(2)));
      }
    }
    return facts;
  }

  private static Collection<CommandLine> commands() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Waybill.commandLine(nowhere, nowhere).getSubcommands().values();
  }

  private static String name(CommandLine command) {
    return command.getCommandSpec().qualifiedName();
  }
}
