// The parts that only some data allow: effort, secondary defects, the release plan and the series.
import { chart } from "./chart.js";
import { el, figures, more, name, note, section, table, words } from "./dom.js";
import { curve } from "./evidence.js";
import { count, exact, parameters, rough, status, tenths, testing, thousandths, whole } from "./format.js";

export function effort({ effort: result, effortForecast: forecast, curves, unit }) {
  if (!result) {
    return null;
  }
  const outlook =
    forecast?.moreDefects == null
      ? ""
      : ` Another ${rough(forecast.moreEffort)} would find about ${tenths(forecast.moreDefects)} more defects.`;
  return section(
    "effort",
    "Testing effort",
    el("p", {}, `Effort spent so far: ${rough(result.spent)}.${outlook}`),
    note(forecast?.note),
    chart({
      description: `Effort over testing, ${rough(result.spent)} in all.`,
      x: testing(unit),
      y: "Effort in all",
      lines: [
        { label: "Spent", tone: "first", style: "solid", points: curve(curves.effort) },
        { label: "Fitted", key: `Fitted (${curves.function})`, tone: "second", style: "dashed", points: curve(curves.fittedEffort) },
      ],
    }),
    more(
      "Effort functions",
      table(
        "Effort functions, best first",
        [
          figures("Rank", (fit) => whole(fit.rank)),
          words("Function", (fit) => fit.name),
          figures("RMSE", (fit) => rough(fit.rmse)),
          figures("Bias", (fit) => rough(fit.bias)),
          words("Fit", (fit) => fit.note ?? parameters(fit.parameters)),
        ],
        result.functions,
      ),
    ),
  );
}

/** The figure is never shown without its note, which says how little it proves. */
export function secondary({ secondary: result, found }) {
  return (
    result?.total != null &&
    section(
      "secondary",
      "Secondary defects (a heuristic)",
      el("p", {}, `${whole(result.total)} of the ${count(found, "defect")} may have been brought in by fixes.`),
      el("p", { class: "caution" }, result.note),
      result.intervals.length > 0 &&
        more(
          "Where they fall",
          table(
            "Intervals with secondary defects",
            [
              figures("After", (interval) => rough(interval.from)),
              figures("Up to", (interval) => rough(interval.to)),
              figures("Found", (interval) => whole(interval.found)),
              figures("Labelled secondary", (interval) => whole(interval.secondary)),
            ],
            result.intervals,
          ),
        ),
    )
  );
}

export function plan({ plan: result }) {
  if (!result) {
    return null;
  }
  const risk =
    result.risk == null
      ? "The cost of releasing now is unknown."
      : `Releasing now risks ${rough(result.risk)} in failures after release; the planned testing would leave ${rough(result.riskAfter)}.`;
  const budget = result.budget == null ? "" : `, from a budget of ${exact(result.budget)}`;
  return section(
    "plan",
    "Where more testing pays",
    el("p", {}, `${risk} Testing is counted in ${result.clock}${budget}.`),
    note(result.note),
    table(
      "Release plan",
      [
        words("Module", (module) => name(module.module)),
        figures("Defects left", (module) => tenths(module.remaining)),
        figures("Risk now", (module) => rough(module.risk)),
        figures("Test for", (module) => rough(module.plannedTime)),
        figures("Risk after", (module) => rough(module.riskAfter)),
        figures("Net gain", (module) => rough(module.plannedGain)),
        ...(result.unplanned.length ? [words("Not planned because", (module) => module.note)] : []),
      ],
      result.modules,
    ),
    note("Risks and gains are in the units of the campaign's costs."),
  );
}

/** One series of campaigns. The label shows a round's name, as a link where there can be one. */
export function series(statistics, label = name) {
  const summaries = [
    ["Total", statistics.total],
    ["s", statistics.s],
    ["alpha", statistics.alpha],
    ["beta", statistics.beta],
  ].filter(([, summary]) => summary);
  const column = (title, field) => figures(title, ([, summary]) => rough(summary[field]));
  return el(
    "section",
    { class: "card series" },
    el("h2", {}, "Rounds of the series ", name(statistics.series)),
    table(
      `Rounds of ${statistics.series}`,
      [
        words("Campaign", (round) => label(round.campaign)),
        figures("Iterations", (round) => whole(round.position)),
        figures("Total", (round) => tenths(round.total)),
        figures("s", (round) => thousandths(round.s)),
        words("Fit", (round) => status(round.status)),
      ],
      statistics.rounds,
    ),
    summaries.length > 0 &&
      more(
        `Spread over ${count(statistics.fitted, "fitted round")}`,
        table(
          `Spread of ${statistics.series}`,
          [
            words("Figure", ([title]) => title),
            column("Least", "minimum"),
            column("Median", "median"),
            column("Mean", "mean"),
            column("Most", "maximum"),
            column("Standard deviation", "standardDeviation"),
          ],
          summaries,
        ),
      ),
  );
}
