package io.waybill.solver.internal.network;

import io.waybill.solver.model.InvalidProblemException;
import java.util.HashMap;
import java.util.Map;

/** The names on one side of a network: checked as they are added, then looked up by lanes. */
final class NameIndex {

  final String[] names;
  private final int maxLength;
  private final Map<String, Integer> indexes;

  NameIndex(int count, int maxLength) {
    this.maxLength = maxLength;
    names = new String[count];
    indexes = new HashMap<>(count + count / 2);
  }

  /** Adds the next name. Those of its kind, such as "origin", begin at {@code first}. */
  void add(String name, String kind, int first) {
    int index = indexes.size();
    if (name.isEmpty()) {
      throw new InvalidProblemException(kind + "s[" + (index - first) + "] has an empty name");
    }
    Validation.checkLength(name, kind, maxLength);
    names[index] = name;
    Integer earlier = indexes.putIfAbsent(name, index);
    if (earlier != null) {
      throw new InvalidProblemException(
          earlier < first
              ? "%s %s has the name of another place".formatted(kind, Names.quote(name))
              : "%1$s name %2$s is repeated, at %1$ss[%3$s] and %1$ss[%4$s]"
                  .formatted(kind, Names.quote(name), earlier - first, index - first));
    }
  }

  int indexOf(String name) {
    return indexes.getOrDefault(name, -1);
  }
}
