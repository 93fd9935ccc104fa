// Listing a whole module makes beans of classes that nobody has looked at, and skips others without a word.
import { append } from "../collections.js";
import type { Finding, Place } from "../diagnostics.js";
import type { BeanNode } from "../link/graph.js";
import type { ConstructorDoubt } from "../read/model.js";
import { describeList, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule } from "./graph-check.js";

const SCAN_INSTEAD = "Give the module to @Scan, and list in @Components only the classes that nothing else needs";

const identityOf = ({ bean }: BeanNode): unknown => bean.component!.identity;
const classNameOf = ({ bean }: BeanNode): string => plain(bean.declaredIn!);

function warn(check: GraphCheck, node: BeanNode, subject: string, ...lines: Finding["lines"]): void {
  check.report(node, { rule: "doubtful-component", place: node.bean.places.name, subject, lines });
}

/** The components of the project's own modules that no configuration also names one by one. */
function broughtInByModules({ graph, scenario }: GraphCheck): BeanNode[] {
  const listings = graph.configurations.flatMap(({ model }) => model.components);
  const named = new Set(listings.flatMap(({ component }) => (component!.inModule ? [] : [component!.identity])));
  return graph.nodes.filter(
    (node) =>
      node.bean.component?.inModule &&
      node.bean.places.name &&
      !named.has(identityOf(node)) &&
      scenario.presenceOf(node) !== "no",
  );
}

function checkErrors(check: GraphCheck, nodes: readonly BeanNode[]): void {
  const byModule = new Map<string, BeanNode[]>();
  const keyOf = ({ file, start }: Place): string => `${file.fileName}:${start}`;
  for (const node of nodes)
    if (node.bean.component!.inModule === "error") append(byModule, keyOf(node.bean.places.name!), node);
  for (const errors of byModule.values()) {
    const what = errors.length > 1 ? "beans of the error classes" : "a bean of the error class";
    warn(
      check,
      errors[0],
      "error",
      `This module makes ${what} ${describeList(errors, classNameOf)}.`,
      `${SCAN_INSTEAD}. A scan offers no Error.`,
    );
  }
}

/** A method that takes the component, or has its name, knows of it. */
function checkTwins(check: GraphCheck, nodes: readonly BeanNode[]): void {
  const { graph, scenario } = check;
  const byIdentity = new Map(nodes.map((node) => [identityOf(node), node]));
  for (const maker of graph.nodes) {
    for (const identity of maker.bean.constructs ?? []) {
      const node = byIdentity.get(identity);
      if (!node || node.bean.component!.inModule === "error" || !scenario.stands(node)) continue;
      const takesIt = maker.parameters.some((parameter) => {
        const choice = scenario.choose(maker, parameter);
        return choice.kind === "found" && choice.picks.some((pick) => pick.node === node);
      });
      if (takesIt || maker.names.includes(node.bean.name) || scenario.presenceOf(maker) === "no") continue;
      warn(
        check,
        node,
        "twin",
        `This module makes a bean of ${classNameOf(node)}, and ${check.describe(maker)} makes one too. A parameter may get the module's, which has none of that method's arguments.`,
        `${SCAN_INSTEAD}. A scan skips what a bean method makes. If you want both, also list the class itself.`,
      );
    }
  }
}

function checkBlanks(check: GraphCheck, nodes: readonly BeanNode[]): void {
  const blanks = new Set(nodes.filter(({ bean }) => bean.component!.inModule !== "error" && !bean.parameters.length));
  if (!blanks.size) return;
  for (const { node: taker, parameter } of check.parameters) {
    const { model } = parameter;
    const choice = model.all || model.optional ? check.scenario.choose(taker, parameter) : undefined;
    if (choice?.kind !== "found" || model.named) continue;
    for (const { node } of choice.picks) {
      // One service with no needs is often optional, but is seldom the element type of a collection.
      const isDoubtful = blanks.has(node) && (model.all || node.bean.component!.inModule === "data");
      if (!isDoubtful || !check.types.isSameClass(node.bean.type!.provided, model.wanted)) continue;
      warn(
        check,
        node,
        "blank",
        `This module makes a blank ${classNameOf(node)}, which ${model.all ? "joins" : "fills"} the ${describeParameter(taker, model)}.`,
        `${SCAN_INSTEAD}. A scan leaves such a class out. If it is meant to be a bean, also list the class itself.`,
      );
    }
  }
}

function checkSkipped(check: GraphCheck): void {
  const { configurations, nodes } = check.graph;
  if (!configurations.some(({ model }) => model.skipped.length)) return;
  const provided = new Set([
    ...nodes.flatMap(({ bean }) => (bean.component ? [bean.component.identity] : (bean.constructs ?? []))),
    ...configurations.flatMap(({ model }) => model.scanned.map(({ component }) => component!.identity)),
  ]);
  for (const { model, nodes: own } of configurations) {
    for (const { kind, name, identities, place } of model.skipped) {
      // Whoever declares one of them has noticed.
      if (identities.some((each) => provided.has(each))) continue;
      const lines =
        kind === "namespace"
          ? [
              `The classes of the nested namespace ${quote(name)} become no beans, because @Components does not look into it.`,
              "List that namespace too, or export its classes with 'export *'. @Scan does look into nested namespaces.",
            ]
          : [
              `${plain(name)} becomes no bean, because it only inherits a protected constructor.`,
              "Give it a public constructor that calls super, or declare it abstract if it is only a base.",
            ];
      check.report(own[0], { rule: "doubtful-component", place, lines, subject: name });
    }
  }
}

const CONSTRUCTOR_DOUBTS: Record<ConstructorDoubt, (name: string) => string[]> = {
  erased: (name) => [
    `The constructor of ${name} is typed (...args: any[]), and the compiler cannot find the real one, so it gets no beans.`,
    `Give ${name} a constructor with the parameters that it needs, or with none, or make it with new in a @Bean method.`,
  ],
  generic: (name) => [
    `A parameter of ${name} has a type parameter inside its type, where the compiler cannot fill in the default.`,
    `List the class in @Components with its type arguments, as in ${name}<…>.`,
  ],
};

function checkConstructors(check: GraphCheck): void {
  for (const node of check.graph.nodes) {
    const doubt = node.bean.component?.doubt;
    if (doubt && check.scenario.stands(node)) warn(check, node, doubt, ...CONSTRUCTOR_DOUBTS[doubt](classNameOf(node)));
    if (node.bean.component?.isBlank && check.scenario.stands(node))
      warn(
        check,
        node,
        "blank",
        `The scan makes a blank ${classNameOf(node)}: the class has no code, and nothing sets its fields.`,
        "Make it with its values in a @Bean method. If a blank one is meant, list the class in @Components.",
      );
  }
}

export const doubtfulComponent: GraphRule = (check) => {
  const nodes = broughtInByModules(check);
  checkErrors(check, nodes);
  checkConstructors(check);
  // What is not in sight may name these classes.
  if (check.graph.incomplete) return;
  if (nodes.length) checkTwins(check, nodes);
  checkBlanks(check, nodes);
  checkSkipped(check);
};
