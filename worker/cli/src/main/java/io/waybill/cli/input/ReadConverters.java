package io.waybill.cli.input;

import io.waybill.files.cells.CellRange;
import io.waybill.files.cells.DecimalMark;
import io.waybill.files.words.Glossary;
import io.waybill.files.words.Role;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of {@link ReadOptions}, and says what each may be when it is wrong. */
final class ReadConverters {
  private ReadConverters() {}

  private static TypeConversionException notA(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }

  static final class Range implements ITypeConverter<CellRange> {
    @Override
    public CellRange convert(String text) {
      return CellRange.parse(text).orElseThrow(() -> notA(text, "a range such as B4:G8"));
    }
  }

  static final class Decimal implements ITypeConverter<DecimalMark> {
    @Override
    public DecimalMark convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "point", "dot", "." -> DecimalMark.POINT;
        case "comma", "," -> DecimalMark.COMMA;
        default -> throw notA(text, "point or comma");
      };
    }
  }

  static final class Separator implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "tab", "\\t" -> '\t';
        case "space" -> ' ';
        case "comma" -> ',';
        case "semicolon" -> ';';
        default -> {
          if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw notA(text, "tab, space or one character other than a quotation mark");
          }
          yield text.charAt(0);
        }
      };
    }
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        return Charset.forName(text);
      } catch (IllegalArgumentException e) {
        throw notA(text, "an encoding such as windows-1251 or Shift_JIS");
      }
    }
  }

  static final class Money implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      if (!text.matches("-?(\\d{1,30}\\.?|\\d{0,30}\\.\\d+)([eE][-+]?\\d{1,2})?")) {
        throw notA(text, "a number such as 0.12");
      }
      return Double.valueOf(text);
    }
  }

  static final class Rate implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      Double rate = new Money().convert(text);
      if (rate < 0) {
        throw notA(text, "zero or more");
      }
      return rate;
    }
  }

  static final class Heading implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return text.strip();
    }
  }

  static final class HeadingRole implements ITypeConverter<Role> {
    private static final List<String> ROLES =
        Glossary.ALL.entries().stream().map(entry -> entry.role().option()).toList();

    @Override
    public Role convert(String text) {
      String name = text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
      if (!ROLES.contains(name)) {
        throw notA(text, "one of " + String.join(", ", ROLES));
      }
      return Role.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
  }
}
