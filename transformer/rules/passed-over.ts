// An array or an optional parameter cannot cause `missing-bean`, so a bean that was left out is easy to overlook.
import { type BeanNode, isEagerSingleton, isPrototype, type LinkedParameter, placeOfNode } from "../link/graph.js";
import { needsInstance } from "../link/parameters.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { capitalize, nearest, quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule, nameParameter } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { LeftOut } from "./left-out.js";
import { type Advice, describeGenericMismatch, describeLookAlike, spell, takersByName } from "./look-alikes.js";
import { OutrankedBeans } from "./outranked-beans.js";
import { OverlookedBeans } from "./overlooked-beans.js";
import { UnusedBeans } from "./unused-beans.js";

type Warning = { readonly lines: (string | undefined)[]; readonly fixes?: Advice["fix"][] };

const MOST_NAMED = 3;
/** Looking for a similar name reads the whole graph, so a flood of warnings does without. */
const MOST_EXPLAINED = 25;

/** The lazy beans and prototypes whose parameters may be there for arguments, since nothing uses them without any. */
function mayTakeArguments({ edges, graph }: GraphCheck): (node: BeanNode) => boolean {
  const called = new Set(
    graph.nodes.flatMap(({ calls }) => calls.flatMap((call) => (call.hasRealArguments ? call.target : []))),
  );
  const usedBare = new Set(
    [...edges.values()]
      .flat()
      .flatMap(({ to, kind, passesArguments }) =>
        passesArguments || (kind === "call" && !isPrototype(to) && called.has(to)) ? [] : to,
      ),
  );
  return (node) => !usedBare.has(node) && (isPrototype(node) || (!isEagerSingleton(node) && called.has(node)));
}

/** In a table of handlers, each property leaves out those of the others. */
const isTakenBySibling = ({ parent }: LinkedParameter, bean: BeanNode): boolean =>
  !!parent?.properties?.some(({ candidates }) => candidates.some(({ node }) => node === bean));

function neverFilled(check: GraphCheck, node: BeanNode, { model }: LinkedParameter, isExplained: boolean): Warning {
  const { graph, types } = check;
  const { name, place, origin } = model;
  const first = `${capitalize(describeParameter(node, model))} is always empty: a collection takes beans by type, and no bean can declare ${spell(check, model)}.`;
  const [namesake] = (graph.byName.get(name ?? "") ?? []).filter((each) => each !== node && each.bean.type);
  if (namesake) {
    const own = types.print(namesake.bean.type!.provided);
    return {
      lines: [
        first,
        `Bean ${check.list([namesake])} has that name, but its type ${own} is not assignable to ${types.print(model.whole)}.`,
      ],
    };
  }
  const similar = name && isExplained ? nearest(name, graph.byName.keys()) : undefined;
  const fits = ({ bean }: BeanNode): boolean => !!bean.type && types.isAssignable(bean.type.provided, model.whole);
  if (similar && graph.byName.get(similar)!.some(fits)) {
    const fixes: Warning["fixes"] = place && !origin ? [{ kind: "respell", place, wrong: name!, right: similar }] : [];
    return { lines: [first, `Did you mean ${quote(similar)}?`], fixes };
  }
  const whole = name ? `Declare a bean named ${quote(name)} that is the whole collection` : "Take it with Named";
  return { lines: [first, `${whole}, give the elements a class or an interface, or give the parameter a default.`] };
}

export const passedOver: GraphRule = (check) => {
  const { graph, scenario, types } = check;
  if (graph.incomplete && !graph.isOnlyUnresolved) return;
  const unused = new UnusedBeans(check);
  const outranked = new OutrankedBeans(check, unused);
  const overlooked = new OverlookedBeans(check, unused);
  let forArguments: ReturnType<typeof mayTakeArguments> | undefined;
  const isForArguments = (node: BeanNode): boolean =>
    !isEagerSingleton(node) && (forArguments ??= mayTakeArguments(check))(node);
  for (const { node, parameter } of check.parameters)
    if (parameter.model.autowired || !isForArguments(node)) {
      outranked.checkParameter(node, parameter);
      if (parameter.properties) overlooked.checkObject(node, parameter);
    }

  const open = check.parameters.filter(
    ({ parameter: { model, fallback } }) =>
      !model.named &&
      !model.unresolved &&
      (model.all ?? model.optional ?? fallback) &&
      (!fallback || fallback === "null"),
  );
  const defaults = graph.nodes.filter((node) => node.bean.options.default && node.bean.type && scenario.stands(node));
  if (!open.length && !defaults.length) return;
  const leftOut = new LeftOut(
    check,
    new Set(open.map(({ parameter }) => parameter.model.wanted)).size + defaults.length,
  );
  const takersOf = takersByName(check);
  let explained = 0;

  function advise(node: BeanNode, model: ParameterModel): Advice {
    const { provided } = node.bean.type!;
    const mismatch = types.similarity.genericMismatchOf(provided, model.wanted);
    if (!mismatch) return describeLookAlike(check, node, model, takersOf(node));
    if (!mismatch.meetsConstraint) return describeGenericMismatch(check, node, model, mismatch);
    return {
      text: `has the type ${types.print(provided)}, which TypeScript does not accept as ${spell(check, model)}.`,
      isDoubtful: true,
    };
  }

  function lookAlikes(node: BeanNode, parameter: LinkedParameter): Warning | undefined {
    const { model } = parameter;
    const beans: BeanNode[] = [];
    let isMore = false;
    for (const other of leftOut.of(parameter)) {
      if (isTakenBySibling(parameter, other)) continue;
      if (other === node || (!model.provider && (needsInstance(other, node) || unused.needs(other, node)))) continue;
      if ((isMore = beans.length === MOST_NAMED)) break;
      beans.push(other);
    }
    if (!beans.length) return undefined;
    const advice = beans.map((other) => advise(other, model));
    const hasKin = beans.some(({ bean }) => types.similarity.genericMismatchOf(bean.type!.provided, model.wanted));
    const result = model.all ? "leaves out" : `gets ${parameter.fallback ? "null" : "nothing"}, and passes over`;
    const lines = [
      `${capitalize(describeParameter(node, model))} ${result} ${isMore ? "many beans" : beans.length > 1 ? "beans" : "a bean"} that ${beans.length > 1 ? "do" : "does"} not match ${spell(check, model)}.`,
      ...advice.map(({ text }, index) => `Bean ${check.list([beans[index]])} ${text}`),
      hasKin && model.all ? "To collect them whatever a type argument is, write 'any' for it." : undefined,
      "If that is as you want it, write // beanwire-ignore passed-over on the line above.",
    ];
    return { lines, fixes: advice.map(({ fix }) => fix) };
  }

  function warningFor(node: BeanNode, parameter: LinkedParameter): Warning | undefined {
    const { model, candidates, otherwise } = parameter;
    if (!types.similarity.canBeDeclared(model.wanted)) {
      const isEmpty = !candidates.length && !otherwise.length && !(graph.container.open && model.name);
      const isRequired = model.all && model.all !== "rest" && !model.optional;
      return isRequired && isEmpty ? neverFilled(check, node, parameter, explained++ < MOST_EXPLAINED) : undefined;
    }
    // Collecting takes time for each bean, so only a parameter that may get one bean is asked what it gets.
    const choice = model.all && !otherwise.length ? undefined : scenario.choose(node, parameter);
    if (choice?.kind === "found" && choice.undecided) {
      const { picks, count } = choice.undecided;
      const beans = check.list(
        picks.map(({ holder }) => holder),
        count,
      );
      const first = `${capitalize(describeParameter(node, model))} gets nothing, because ${count} beans fit ${spell(check, model)}: ${beans}.`;
      return { lines: [first, "Mark one @Primary, name the parameter after one, or choose with Named."] };
    }
    const isUnfilled = !choice || (choice.kind === "found" && (choice.isCollection || !choice.picks.length));
    // Many objects have the shape of the platform's options, such as `ErrorOptions`, by chance.
    if (types.isPlatformType(model.wanted) && !types.similarity.hasBehaviour(model.wanted)) return undefined;
    return isUnfilled ? lookAlikes(node, parameter) : undefined;
  }

  /** A default stays in silence too, where the bean that was to replace it has lost its `implements`. */
  function checkDefault(node: BeanNode): void {
    const { provided } = node.bean.type!;
    if (!types.isDeclared(provided) || !types.similarity.hasBehaviour(provided)) return;
    const model = { wanted: provided, whole: provided };
    const isMeant = (other: BeanNode): boolean =>
      !!placeOfNode(other) &&
      !check.taken().byWiring.has(other) &&
      !check.taken().byName.has(other) &&
      !unused.needs(other, node);
    const other = leftOut.of({ model, candidates: [] }).find(isMeant);
    if (!other || mayHideBeans(check)) return;
    const { text, fix } = advise(other, model);
    const lines = [
      `The default ${check.list([node])} does not give way to a bean that nothing else takes.`,
      `Bean ${check.list([other])} ${text}`,
    ];
    check.report(other, {
      rule: "passed-over",
      place: placeOfNode(other),
      lines,
      subject: "unused",
      fixes: fix && [fix],
    });
  }

  defaults.forEach(checkDefault);
  for (const { node, parameter } of open) {
    if (!parameter.model.autowired && isForArguments(node)) continue;
    overlooked.checkParameter(node, parameter);
    const warning = warningFor(node, parameter);
    if (!warning) continue;
    if (mayHideBeans(check)) return;
    const { model } = parameter;
    const fixes = warning.fixes?.flatMap((fix) => fix ?? []);
    check.report(node, {
      rule: "passed-over",
      place: model.place,
      lines: warning.lines,
      subject: nameParameter(node, model),
      fixes,
    });
  }
};
