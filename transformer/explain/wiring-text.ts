// The text of `beanwire explain` for the containers of one project.
import path from "node:path";
import type { LinkedContainer } from "../analyse.js";
import { append } from "../collections.js";
import { type BeanGraph, type BeanNode, labelOf } from "../link/graph.js";
import { writtenNamesOf } from "../link/names.js";
import { Scenario } from "../link/scenario.js";
import type { TypeOracle } from "../match/type-oracle.js";
import { plain } from "../wording.js";
import { BeanTexts, compareTexts, nameOf } from "./bean-text.js";

export interface Question {
  /** A bean's name, its class or type, or a configuration. Absent for the whole wiring. */
  readonly subject?: string;
  /** For the containers whose own are not a literal. */
  readonly profiles?: readonly string[];
  /** Paths are relative to it. */
  readonly directory: string;
}

export interface Answer {
  /** One for each container that has something to say. */
  readonly sections: readonly string[];
  /** All that the subject could have been. */
  readonly known: readonly string[];
}

function spellingsOf(node: BeanNode, types: TypeOracle): string[] {
  const { bean, names, configuration } = node;
  const type = bean.type && types.print(bean.type.provided);
  const classes = [bean.component && bean.declaredIn, configuration?.model.name, type, type?.replace(/<.*/s, "")];
  return [...names, bean.name, ...writtenNamesOf(bean), ...classes.filter((each) => each !== undefined)];
}

/** An instance that needs nothing would only add a line for each configuration. */
const isWorthShowing = ({ bean, parameters, calls }: BeanNode): boolean =>
  bean.kind !== "configuration" || parameters.length > 0 || calls.some(({ member }) => member !== undefined);

function headingOf(scenario: Scenario, calls: readonly LinkedContainer[], directory: string): string {
  const { graph, profiles } = scenario;
  const roots = graph.roots.map(({ label }) => label.replace(/~+$/, "")).join(", ");
  const files = new Set(
    calls.map(({ call }) => path.relative(directory, call.getSourceFile().fileName).replaceAll("\\", "/")),
  );
  const under = profiles ? (profiles.length ? `the profiles ${profiles.join(", ")}` : "no profile") : "any profiles";
  return plain(`Container of ${roots} in ${[...files].sort(compareTexts).join(", ")}, with ${under}`);
}

function unscannedLines({ unscanned }: BeanGraph, subject: string | undefined): string[][] {
  return unscanned.flatMap(({ node: { bean }, maker }) => {
    if (subject !== bean.declaredIn && subject !== bean.name) return [];
    if (maker?.bean.component) return [];
    const why = maker ? `${plain(labelOf(maker))} makes it` : "nothing needs it";
    return [[plain(bean.declaredIn!), `  A scan offers this class, and it is no bean of its own because ${why}`]];
  });
}

export function explainContainers(
  containers: readonly LinkedContainer[],
  types: TypeOracle,
  question: Question,
): Answer {
  const { subject, directory } = question;
  const calls = new Map<BeanGraph, LinkedContainer[]>();
  for (const container of containers) append(calls, container.graph, container);
  const known = new Set<string>();
  const sections = [...calls].flatMap(([graph, own]) => {
    const scenario = new Scenario(graph, graph.container.profiles ?? question.profiles);
    const isAskedFor = (node: BeanNode): boolean => {
      const spellings = spellingsOf(node, types);
      for (const each of spellings) known.add(each);
      return spellings.includes(subject!);
    };
    const texts = new BeanTexts(scenario, types, subject === undefined ? undefined : directory);
    const beans = graph.nodes
      .filter((node) => (subject === undefined || isAskedFor(node)) && isWorthShowing(node))
      .sort((a, b) => compareTexts(nameOf(a), nameOf(b)) || compareTexts(a.key, b.key))
      .map((node) => texts.linesOf(node));
    const paragraphs = [...beans, ...unscannedLines(graph, subject)];
    if (!paragraphs.length && subject !== undefined) return [];
    return [[headingOf(scenario, own, directory)], ...paragraphs].map((lines) => `${lines.join("\n")}\n`).join("\n");
  });
  return { sections, known: [...known] };
}
