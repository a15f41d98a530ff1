package dev.faultcast.reliability.analysis;

import dev.faultcast.reliability.growth.WarmStart;
import dev.faultcast.reliability.sufficiency.Trail;
import java.util.List;

/** What one phase hands to the next, so that a refit needs no earlier one. */
public record Carry(List<WarmStart> warmStarts, Trail trail) {
  public static final Carry NONE = new Carry(List.of(), Trail.EMPTY);
}
