package io.waybill.cli.options;

import io.waybill.files.report.Wording;
import io.waybill.solver.model.Method;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a method's name in any letter case, with {@code -} or {@code _}. */
public final class MethodConverter implements ITypeConverter<Method> {
  @Override
  public Method convert(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + text + "' is not a method; choose " + String.join(", ", new Names())));
  }

  /** Returns the method of that name, if there is one. */
  public static Optional<Method> find(String text) {
    String name = text.strip().replace('-', '_');
    return Arrays.stream(Method.values()).filter(m -> m.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Returns a method's name as it is typed and shown, such as {@code row-minimum}. */
  public static String nameOf(Enum<?> method) {
    return Wording.name(method);
  }

  /** The names, for an option's {@code completionCandidates}. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Method.values()).map(MethodConverter::nameOf).iterator();
    }
  }
}
