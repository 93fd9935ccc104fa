import { type Diagnostic as LspDiagnostic, DiagnosticSeverity, Range } from "vscode-languageserver";
import { getOrMake } from "../../collections.js";
import type { Diagnostic } from "../../diagnostics.js";
import { rangeOf } from "./ranges.js";
import type { ServedProject } from "./served-project.js";

const SOURCE = "beanwire";
const FIRST_LINE = Range.create(0, 0, 0, 1);

/** An editor shows the rule beside the message, so the message need not start with it. */
export const toLspDiagnostic = ({ rule, severity, message, place }: Diagnostic): LspDiagnostic => ({
  range: place ? rangeOf(place) : FIRST_LINE,
  severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
  source: SOURCE,
  code: rule,
  message: message.replace(`[beanwire/${rule}] `, ""),
});

/** Sends the diagnostics of each file for which they have changed. */
export class Publisher {
  /** As JSON, by file. */
  private sent = new Map<string, string>();

  constructor(private readonly send: (file: string, diagnostics: LspDiagnostic[]) => void) {}

  publish(projects: readonly ServedProject[]): void {
    // Projects that share a file may find the same mistake in it.
    const byFile = new Map<string, Map<string, LspDiagnostic>>();
    const add = (file: string, diagnostic: LspDiagnostic): unknown =>
      getOrMake(byFile, file, () => new Map()).set(JSON.stringify(diagnostic), diagnostic);
    for (const { configPath, outcome } of projects) {
      for (const [file = configPath, diagnostics] of outcome.diagnostics)
        for (const each of diagnostics) add(file, toLspDiagnostic(each));
      if (outcome.failure)
        add(configPath, {
          range: FIRST_LINE,
          severity: DiagnosticSeverity.Error,
          source: SOURCE,
          message: outcome.failure,
        });
    }
    const before = this.sent;
    this.sent = new Map([...byFile].map(([file, diagnostics]) => [file, [...diagnostics.keys()].join()]));
    for (const file of new Set([...before.keys(), ...byFile.keys()])) {
      if (before.get(file) !== this.sent.get(file)) this.send(file, [...(byFile.get(file)?.values() ?? [])]);
    }
  }
}
