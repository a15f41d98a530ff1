// Type-checks the dashboards named on the command line against Grafana's own schema.
// Each becomes a TypeScript literal, so that a misspelt field is an error too.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const panel = (folder, name) =>
  `import("@grafana/schema/dist/types/raw/composable/${folder}/panelcfg/x/${name}PanelCfg_types.gen.d.ts")`;

const TYPES = `
import type { Dashboard, FieldConfig, FieldConfigSource, Panel } from "@grafana/schema";

// JSON holds an enum's value, not its member.
type Json<T> = T extends string ? \`\${T}\` : T extends object ? { [K in keyof T]: Json<T[K]> } : T;

// The schema leaves options and custom fields open, and Grafana fills in those that are absent.
type Kind<Type, Options, Custom> = Omit<Panel, "type" | "options" | "fieldConfig"> & {
  type: Type;
  options?: Partial<Options>;
  fieldConfig: Omit<FieldConfigSource, "defaults"> & {
    defaults: Omit<FieldConfig, "custom"> & { custom?: Partial<Custom> };
  };
};

type Known =
  | Kind<"stat", ${panel("stat", "Stat")}.Options, never>
  | Kind<"timeseries", ${panel("timeseries", "TimeSeries")}.Options, ${panel("timeseries", "TimeSeries")}.FieldConfig>
  | Kind<"state-timeline", ${panel("statetimeline", "StateTimeline")}.Options, never>;

type Checked = Json<Omit<Dashboard, "panels"> & { panels: Known[] }>;
`;

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** The errors in one dashboard. Its text comes first, so that line numbers are its own. */
function check(file) {
  const name = fileURLToPath(new URL("dashboard.ts", import.meta.url));
  const text = `export const dashboard: Checked = ${readFileSync(file, "utf8")};${TYPES}`;
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === name ? text : ts.sys.readFile(path));
  return ts.getPreEmitDiagnostics(ts.createProgram([name], options, host)).map((error) => {
    const line = (error.file?.getLineAndCharacterOfPosition(error.start).line ?? 0) + 1;
    return `${file}:${line}: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`;
  });
}

const errors = process.argv.slice(2).flatMap(check);
errors.forEach((error) => console.error(error));
process.exitCode = errors.length ? 1 : 0;
