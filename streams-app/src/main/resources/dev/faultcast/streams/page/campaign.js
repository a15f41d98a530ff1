// The view of one campaign, the same on the live page and in a saved report.
import { el, slot } from "./dom.js";
import { byPhase, growth, models, scopes } from "./evidence.js";
import { effort, plan, secondary, series } from "./methods.js";
import { keyFigures, verdictPanel } from "./verdict.js";

/** Returns its element, and a function that brings it up to date with a report. */
export function campaignView(roundLabel) {
  const parts = [
    verdictPanel,
    keyFigures,
    growth,
    byPhase,
    models,
    (report) => el("div", { class: "pair" }, scopes(report, "severity"), scopes(report, "module")),
    plan,
    effort,
    secondary,
    (report) => report.series && series(report.series, roundLabel),
  ].map((build) => ({ build, ...slot() }));
  return {
    node: el("div", {}, parts.map((part) => part.node)),
    show: (report) => parts.forEach((part) => part.show(part.build(report))),
  };
}
