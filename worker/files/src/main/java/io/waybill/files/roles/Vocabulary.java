package io.waybill.files.roles;

import static io.waybill.files.roles.Role.ASIDE;
import static io.waybill.files.roles.Role.OTHER;

import io.waybill.files.blocks.Lexicon;
import io.waybill.files.cells.Cell;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the role of a heading: by what the user has said, or else by its words. */
public final class Vocabulary implements Lexicon {
  private static final int MOST_REMEMBERED = 20_000;

  private final Map<String, Role> given = new HashMap<>();
  private final Map<String, Role> remembered = new HashMap<>();
  private final Map<String, Role> guessed = new HashMap<>();

  /** The user names a heading by its text, or by its place as {@link #addressOf} writes it. */
  public Vocabulary(Map<String, Role> headings) {
    headings.forEach(
        (heading, role) -> given.put(Cell.tidy(heading).toUpperCase(Locale.ROOT), role));
  }

  @Override
  public boolean headsNames(Cell cell) {
    return cell.isText() && roleOf(cell).namesPlaces();
  }

  @Override
  public boolean isHeading(Cell cell) {
    return cell.isText() && roleOf(cell) != OTHER;
  }

  Role roleOf(Cell cell) {
    Role chosen = given(cell);
    if (chosen != null || !cell.isText()) {
      return chosen == null ? OTHER : chosen;
    }
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
      guessed.clear();
    }
    return remembered.computeIfAbsent(cell.text(), text -> new Words(text).role());
  }

  /** Returns the role of a heading that is known not to be a name, even if some words are new. */
  Role guess(Cell cell) {
    Role role = roleOf(cell);
    if (role != OTHER) {
      return role;
    }
    return cell.key().equals("X") || cell.key().equals("Y")
        ? ASIDE
        : guessed.computeIfAbsent(cell.text(), text -> new Words(text).guess());
  }

  @Nullable Role given(Cell cell) {
    if (given.isEmpty()) {
      return null;
    }
    Role byPlace = given.get(addressOf(cell).toUpperCase(Locale.ROOT));
    return byPlace != null ? byPlace : given.get(cell.key());
  }

  /** Returns the name of a cell for {@code --heading}, such as {@code rates:B4}. */
  static String addressOf(Cell cell) {
    return Cell.tidy(cell.source().title()).replaceAll("[=\"]", "_") + ":" + cell.address();
  }
}
