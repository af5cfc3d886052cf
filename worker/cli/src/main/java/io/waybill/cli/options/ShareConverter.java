package io.waybill.cli.options;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a share that is not negative: {@code 0.001}, {@code 1e-3} or {@code 0.1%}. */
public final class ShareConverter implements ITypeConverter<Double> {
  private static final Pattern SHARE = Pattern.compile("(\\d*\\.?\\d+(?:[eE]-?\\d{1,2})?) ?(%?)");

  @Override
  public Double convert(String text) {
    Matcher share = SHARE.matcher(text);
    if (!share.matches()) {
      throw new TypeConversionException("'" + text + "' is not a share such as 0.001 or 0.1%");
    }
    return new BigDecimal(share.group(1))
        .movePointLeft(share.group(2).isEmpty() ? 0 : 2)
        .doubleValue();
  }
}
