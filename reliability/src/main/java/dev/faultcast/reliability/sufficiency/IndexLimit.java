package dev.faultcast.reliability.sufficiency;

import dev.faultcast.reliability.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * The Kiefer-Wolfowitz limit of the complexity index.
 *
 * @param status {@code NOT_CONVERGED} if s runs away; the model's own status if it has no fit
 * @param s the limit s∞
 * @param total α Γ(s∞ + 1)
 * @param gap s∞ less the fitted s, the authors' sign that testing should go on
 */
public record IndexLimit(
    Status status, @Nullable Double s, @Nullable Double total, @Nullable Double gap) {

  static IndexLimit none(Status status) {
    return new IndexLimit(status, null, null, null);
  }
}
