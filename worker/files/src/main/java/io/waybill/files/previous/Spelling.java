package io.waybill.files.previous;

import io.waybill.files.cells.Cell;
import io.waybill.files.text.Text;
import io.waybill.solver.model.InvalidProblemException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the problem's name for one in a saved plan. A name that the problem has is that name. Any
 * other may have been changed on its way: typed with other spaces, or by a spreadsheet that turns
 * 01067 into 1067. It then stands for the name that looks like it, if the plan does not have that
 * one too.
 */
final class Spelling implements UnaryOperator<String> {
  /** Leading zeros, and the apostrophes that keep a name from being a formula. */
  private static final Pattern LOST_IN_FRONT = Pattern.compile("^(0+(?=\\d+$)|'+(?=[-=+@]))");

  private final Set<String> known;
  private final Map<String, List<String>> unclaimedByLook;

  Spelling(List<String> inProblem, List<String> inPlan) {
    known = new LinkedHashSet<>(inProblem);
    Set<String> claimed = new HashSet<>(inPlan);
    unclaimedByLook =
        known.stream()
            .filter(name -> !claimed.contains(name))
            .collect(Collectors.groupingBy(Spelling::look));
  }

  /** Throws {@link InvalidProblemException} if a name could stand for several. */
  @Override
  public String apply(String name) {
    List<String> alike =
        known.contains(name) ? List.of() : unclaimedByLook.getOrDefault(look(name), List.of());
    if (alike.size() > 1) {
      throw new InvalidProblemException(
          "the name %s could be any of %s; spell it as the problem does"
              .formatted(Text.quoted(name), Text.some(alike)));
    }
    return alike.isEmpty() ? name : alike.get(0);
  }

  private static String look(String name) {
    return LOST_IN_FRONT.matcher(Cell.tidy(Text.printable(name))).replaceFirst("");
  }
}
