package dev.faultcast.reliability.facts;

import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.reliability.settings.Grid;

/** Where a defect is counted. Every scope's counts are sums over cells. */
record Cell(long interval, String severity, String module) {
  static Cell of(Sightings seen, Grid intervals) {
    return new Cell(intervals.numberOf(seen.first()), seen.severity(), seen.module());
  }

  static Cell parse(String key) {
    String[] parts = Shelf.parts(key);
    return new Cell(Shelf.number(parts[0]), parts[1], parts[2]);
  }

  String key() {
    return Shelf.key(Shelf.part(interval), severity, module);
  }
}
