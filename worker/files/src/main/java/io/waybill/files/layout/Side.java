package io.waybill.files.layout;

import java.util.Optional;

/** The origins or the destinations, for code that treats the two alike. */
enum Side {
  ORIGINS("origin", "supply", Role.ORIGIN, Role.SUPPLY, Role.SURPLUS_COST),
  DESTINATIONS("destination", "demand", Role.DESTINATION, Role.DEMAND, Role.SHORTAGE_COST);

  final String noun;
  final String quantity;
  final Role nameRole;
  final Role quantityRole;
  final Role penaltyRole;

  Side(String noun, String quantity, Role nameRole, Role quantityRole, Role penaltyRole) {
    this.noun = noun;
    this.quantity = quantity;
    this.nameRole = nameRole;
    this.quantityRole = quantityRole;
    this.penaltyRole = penaltyRole;
  }

  /** Returns the side whose quantities a heading of that role labels. */
  static Optional<Side> counted(Role role) {
    return switch (role) {
      case SUPPLY, CAPACITY -> Optional.of(ORIGINS);
      case DEMAND -> Optional.of(DESTINATIONS);
      default -> Optional.empty();
    };
  }

  Side other() {
    return this == ORIGINS ? DESTINATIONS : ORIGINS;
  }
}
