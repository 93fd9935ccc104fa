import type ts from "typescript";
import { memoize } from "./collections.js";
import type { Fix } from "./fixes.js";
import { readIgnoreComments } from "./ignore-comments.js";
import { comparePlaces, type Place } from "./place.js";
import { didYouMean } from "./wording.js";

export { comparePlaces, describePlace, type Place } from "./place.js";

export type Severity = "error" | "warning";

/** Every rule, with its diagnostic code and default severity. Names and codes never change. */
export const RULES = {
  "bean-outside-configuration": [990001, "error"],
  "invalid-bean": [990002, "error"],
  "invalid-option": [990003, "error"],
  "not-a-configuration": [990004, "error"],
  "early-call": [990005, "error"],
  "duplicate-bean": [990006, "error"],
  "incompatible-override": [990007, "error"],
  "missing-bean": [990008, "error"],
  "ambiguous-bean": [990009, "error"],
  cycle: [990010, "error"],
  "captive-dependency": [990011, "error"],
  "unknown-scope": [990012, "error"],
  "needs-async": [990013, "error"],
  "incompatible-format": [990014, "error"],
  "limit-exceeded": [990015, "error"],
  "invalid-plugin-option": [990016, "error"],
  "invalid-component": [990017, "error"],
  "invalid-autowire": [990018, "error"],
  "static-call": [990101, "warning"],
  "super-call": [990102, "warning"],
  "singleton-arguments": [990103, "warning"],
  "unmanaged-configuration": [990104, "warning"],
  "instance-post-processor": [990105, "warning"],
  "passed-over": [990106, "warning"],
  "unclosed-bean": [990107, "warning"],
  "shared-destroyer": [990108, "warning"],
  "crossed-scopes": [990109, "warning"],
  "unused-entry": [990110, "warning"],
  "unknown-profile": [990111, "warning"],
  "missing-under-profile": [990112, "warning"],
  "unknown-lookup": [990113, "warning"],
  "replaced-default": [990114, "warning"],
  "doubtful-component": [990115, "warning"],
  "lost-name": [990116, "warning"],
  "ignored-hook": [990117, "warning"],
  "guessed-destroyer": [990118, "warning"],
  "optional-entry": [990119, "warning"],
} as const satisfies Record<string, readonly [number, Severity]>;

export type Rule = keyof typeof RULES;

export const isRule = (name: string): name is Rule => Object.hasOwn(RULES, name);
export const WARNINGS = (Object.keys(RULES) as Rule[]).filter((rule) => RULES[rule][1] === "warning");

/** What a rule reports. `Diagnostics` turns it into a `Diagnostic`, unless it is a repeat or is silenced. */
export interface Finding {
  /** The rule's name, which gives the code and the severity. */
  readonly rule: Rule;
  /** What an editor underlines. */
  readonly place: Place | undefined;
  /** The first line says what is wrong; the others give the path, near misses and the fix. */
  readonly lines: readonly (string | false | undefined)[];
  /** Tells apart mistakes that stand on one place. */
  readonly subject?: string;
  /** Names the mistake where `place` only shows one of its uses, as for a library's. The first use is reported. */
  readonly cause?: string;
  /** The quick fixes that an editor offers. */
  readonly fixes?: readonly Fix[];
  /** Says that this is no mistake, whatever other containers find on the same place. */
  readonly isRefuted?: boolean;
}

/** An error or a warning, as the hosts show it. */
export interface Diagnostic {
  /** The rule's name. */
  readonly rule: Rule;
  /** The rule's number, which is shown as TypeScript's own are. */
  readonly code: number;
  /** The rule's default, or what the plugin option `rules` has set. */
  readonly severity: Severity;
  /** Starts with `[beanwire/<rule>]`. Further lines are indented. */
  readonly message: string;
  /** Absent for a mistake in the plugin's options. */
  readonly place?: Place;
  /** The quick fixes that an editor offers. */
  readonly fixes?: readonly Fix[];
}

export type Report = (finding: Finding) => void;

/** A `beanwire-ignore` comment has one rule's name or several, and then perhaps a reason. */
function rulesNamedBy(words: readonly string[]): readonly string[] {
  const reason = words.findIndex((word) => !isRule(word));
  return reason < 0 ? words : words.slice(0, reason);
}

/** Why a `beanwire-ignore` comment that seems meant for a finding does not silence it. */
function objectionTo(comments: readonly string[][], rule: Rule): string | undefined {
  if (RULES[rule][1] === "error") {
    const isNamed = comments.some((words) => rulesNamedBy(words).includes(rule));
    return isNamed
      ? "The beanwire-ignore comment has no effect: it silences warnings, and this is an error."
      : undefined;
  }
  const nameless = comments.find((words) => !rulesNamedBy(words).length);
  const advice = didYouMean(nameless?.[0] ?? "", WARNINGS) ?? `Write // beanwire-ignore ${rule}`;
  return nameless && `The beanwire-ignore comment names no rule. ${advice}`;
}

/** Keeps one diagnostic for each mistake, however many containers meet it, unless a comment silences it. */
export class Diagnostics {
  private readonly found = new Map<string, Diagnostic>();
  private readonly dismissed = new Set<string>();
  /** A finding's file is a syntax tree, though a diagnostic's need not be. */
  private readonly commentsIn = memoize((file: Place["file"]) => readIgnoreComments(file as ts.SourceFile));

  constructor(private readonly severities: Partial<Record<Rule, Severity | "off">>) {}

  readonly report: Report = ({ rule, place, lines, subject, cause, fixes, isRefuted }) => {
    const [code, byDefault] = RULES[rule];
    const severity = this.severities[rule] ?? byDefault;
    const key = [rule, cause ?? `${place?.file.fileName}:${place?.start}`, subject].join("\0");
    if (severity === "off" || this.dismissed.has(key)) return;
    const comments = place ? this.commentsAbove(place) : [];
    if (isRefuted || (byDefault === "warning" && comments.some((words) => rulesNamedBy(words).includes(rule)))) {
      this.dismissed.add(key);
      this.found.delete(key);
      return;
    }
    const known = this.found.get(key);
    const isEarlier = !known || (place && known.place && comparePlaces(place, known.place) < 0);
    if (!isEarlier) return;
    const message = `[beanwire/${rule}] ${[...lines, objectionTo(comments, rule)].filter(Boolean).join("\n  ")}`;
    this.found.set(key, { rule, code, severity, message, place, fixes });
  };

  sorted(): Diagnostic[] {
    return [...this.found.values()].sort((a, b) =>
      a.place && b.place ? comparePlaces(a.place, b.place) || a.code - b.code : Number(!!a.place) - Number(!!b.place),
    );
  }

  private commentsAbove({ file, start }: Place): readonly string[][] {
    const comments = this.commentsIn(file);
    return (comments.size && comments.get(file.getLineAndCharacterOfPosition(start).line)) || [];
  }
}
