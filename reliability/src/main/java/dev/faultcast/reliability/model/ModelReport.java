package dev.faultcast.reliability.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One model's fit as it is published. What cannot be estimated is null.
 *
 * @param likelihood what the likelihood is of; only models of one kind can be compared
 * @param logLikelihood the maximum, or the supremum when {@code UNBOUNDED}
 * @param aicRank the place by AIC among the fitted models of the same likelihood, from 1
 * @param total defects there are in all; null too for a fitted model that has no finite total
 * @param parameters empty unless fitted
 * @param note in plain words, why there is no answer or no total
 */
public record ModelReport(
    String name,
    Status status,
    String likelihood,
    @Nullable Double logLikelihood,
    @Nullable Double aic,
    @Nullable Double bic,
    @Nullable Long aicRank,
    @Nullable Long bicRank,
    @Nullable Double total,
    Map<String, Double> parameters,
    @Nullable Measures measures,
    @Nullable String note) {}
