package dev.faultcast.reliability.growth;

/**
 * Where one model's last search ended, kept so that the next phase's can begin there. It changes
 * how long a fit takes, never its answer.
 *
 * @param model the model's name
 * @param first its first shape parameter, in terms that do not depend on the position
 * @param second its second shape parameter
 */
public record WarmStart(String model, double first, double second) {}
