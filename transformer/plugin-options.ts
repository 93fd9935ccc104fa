import { type Finding, isRule, type Rule, RULES, type Severity, WARNINGS } from "./diagnostics.js";
import { didYouMean, quote } from "./wording.js";

/** The options in our tsconfig entry, once they are checked. */
export interface PluginOptions {
  /** The severities that the user has set for warnings. */
  readonly rules: Partial<Record<Rule, Severity | "off">>;
  /** The sets to check a container under, where its own `profiles` is no literal. */
  readonly profiles: readonly (readonly string[])[];
  /** Custom scopes, the longest-lived first. */
  readonly scopes: readonly string[];
}

/** A tsconfig `plugins` entry as the user wrote it. */
export type PluginEntry = Readonly<Record<string, unknown>>;

const OWN_KEYS = ["rules", "profiles", "scopes"];
/** Read by ts-patch, ttypescript or tsserver. */
const HOST_KEYS = [
  "transform",
  "transformProgram",
  "name",
  "global",
  "type",
  "import",
  "isEsm",
  "tsConfig",
  "resolvePathAliases",
];
const LATE_KEYS = ["after", "afterDeclarations"];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isNameList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === "string");

/** Our entries among a tsconfig's `plugins`, merged. The transformer's wins over the editor's. */
export function findPluginEntry(plugins: unknown): PluginEntry {
  const entries = Array.isArray(plugins) ? plugins.filter(isRecord) : [];
  return {
    ...entries.find(({ name }) => name === "beanwire/editor"),
    ...entries.find(({ transform }) => transform === "beanwire/transformer"),
  };
}

type Complain = (...lines: Finding["lines"]) => void;

function checkKeys(entry: PluginEntry, complain: Complain): void {
  for (const key of Object.keys(entry)) {
    if (LATE_KEYS.includes(key)) {
      if (entry[key]) complain(`The tsconfig entry sets ${quote(key)}, but beanwire must run first. Remove it.`);
    } else if (!OWN_KEYS.includes(key) && !HOST_KEYS.includes(key)) {
      complain(
        `The tsconfig entry has the unknown option ${quote(key)}.`,
        didYouMean(key, [...OWN_KEYS, ...HOST_KEYS]) ?? "The options are 'rules', 'profiles' and 'scopes'.",
      );
    }
  }
}

function readRules(given: unknown, complain: Complain): PluginOptions["rules"] {
  const rules: PluginOptions["rules"] = {};
  if (!isRecord(given)) complain(`The option 'rules' must be an object, such as { "static-call": "error" }.`);
  for (const [name, level] of Object.entries(isRecord(given) ? given : {})) {
    if (!isRule(name)) {
      complain(
        `The option 'rules' names the unknown rule ${quote(name)}.`,
        didYouMean(name, Object.keys(RULES)) ?? `The warnings are ${WARNINGS.join(", ")}.`,
      );
    } else if (level !== "error" && level !== "warning" && level !== "off") {
      complain(`The rule ${quote(name)} is set to ${JSON.stringify(level)}. Use "error", "warning" or "off".`);
    } else if (RULES[name][1] === "error" && level !== "error") {
      complain(`The rule ${quote(name)} is always an error. Remove it from 'rules', which adjusts warnings.`);
    } else {
      rules[name] = level;
    }
  }
  return rules;
}

function readProfiles(given: unknown, complain: Complain): PluginOptions["profiles"] {
  const isValid = Array.isArray(given) && given.every(isNameList);
  if (!isValid) complain(`The option 'profiles' must be a list of profile sets, such as [["dev"], ["prod", "eu"]].`);
  const sets = isValid ? given : [];
  // No @Profile expression could name such a profile.
  const isName = (name: string): boolean => /^[^\s!&|(),]+$/.test(name);
  for (const name of sets.flat().filter((each) => !isName(each))) {
    complain(
      `The option 'profiles' has ${quote(name)}, which is no profile name.`,
      `List the names that are active together one by one, as in [["dev"], ["prod", "eu"]].`,
    );
  }
  return sets.filter((set) => set.every(isName));
}

function readScopes(given: unknown, complain: Complain): PluginOptions["scopes"] {
  if (!isNameList(given) || given.includes("")) {
    complain(`The option 'scopes' must be a list of scope names, the longest-lived first: ["tenant", "request"].`);
    return [];
  }
  const builtIn = given.find((name) => name === "singleton" || name === "prototype");
  const doubled = given.find((name, index) => given.indexOf(name) < index);
  if (builtIn) complain(`The option 'scopes' has ${quote(builtIn)}, but orders custom scopes only. Remove it.`);
  if (doubled) complain(`The option 'scopes' has ${quote(doubled)} twice. List it once, the longest-lived first.`);
  return builtIn || doubled ? [] : given;
}

export function readPluginOptions(entry: PluginEntry): { options: PluginOptions; findings: Finding[] } {
  const findings: Finding[] = [];
  const complain: Complain = (...lines) => {
    findings.push({ rule: "invalid-plugin-option", place: undefined, lines, subject: String(lines[0]) });
  };
  checkKeys(entry, complain);
  const { rules = {}, profiles = [], scopes = [] } = entry;
  const options = {
    rules: readRules(rules, complain),
    profiles: readProfiles(profiles, complain),
    scopes: readScopes(scopes, complain),
  };
  return { options, findings };
}
