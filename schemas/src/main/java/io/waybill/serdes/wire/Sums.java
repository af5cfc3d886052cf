package io.waybill.serdes.wire;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.jspecify.annotations.Nullable;

/**
 * The default in JSON of a field that has the property {@code sumOf}. That names an array of the
 * same record, whose items have a field of the same name.
 */
final class Sums {
  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

  private Sums() {}

  /** Returns the array of which a record's field is the sum, if it is one. */
  static @Nullable Field partsOf(Schema record, Field field) {
    String name = field.getProp("sumOf");
    return name == null ? null : record.getField(name);
  }

  /** Reads that array and adds it up in decimals, as the solver will: 0.1 and 0.2 make 0.3. */
  static double read(Field sum, Field parts, AvroInput in) {
    List<Double> terms = new ArrayList<>();
    in.readArray(
        () -> {
          for (Field field : parts.schema().getElementType().getFields()) {
            if (field.name().equals(sum.name())) {
              terms.add(in.readDouble());
            } else {
              Skipper.skip(field.schema(), in);
            }
          }
        });
    BigDecimal total = BigDecimal.ZERO;
    for (double term : terms) {
      if (!Double.isFinite(term)) {
        return term;
      }
      total = total.add(new BigDecimal(term, DIGITS));
    }
    return total.round(DIGITS).doubleValue();
  }
}
