import { expect } from "chai";
import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import type { BeanNode, LinkedParameter } from "../../../transformer/link/graph.js";
import { Scenario } from "../../../transformer/link/scenario.js";
import { compile } from "../../support/compile.js";
import { printProgram, type Program, programs, projectOf } from "../../support/random-wiring.js";
import { runNode } from "../../support/workspace.js";

const SEED = Number(process.env.SEED ?? 17);

/** Builds and starts each program. `result` is its objects, each with all that it got, or the code of its error. */
async function outcomesOf(all: Program[]) {
  const plugin = { rules: { "unknown-profile": "off" } };
  const { directory, diagnostics, typeErrors, analysis } = await compile(projectOf(all), { plugin });
  expect(typeErrors).to.deep.equal([]);
  const { stdout, stderr } = await runNode(["dist/main.js"], directory);
  expect(stderr).to.equal("");
  const results = stdout.trim().split("\n");
  return all.map((program, at) => {
    const own = diagnostics.filter(({ file }) => file === `src/program${at}.ts`);
    const { graph } = analysis!.containers.find(({ call }) =>
      call.getSourceFile().fileName.endsWith(`/program${at}.ts`),
    )!;
    const context = [printProgram(program), ...own.map(({ message }) => message), results[at]].join("\n");
    const errors = own.filter(({ severity }) => severity === "error").map(({ rule }) => rule);
    return { program, graph, context, errors, rules: own.map(({ rule }) => rule), result: JSON.parse(results[at]) };
  });
}

const sorted = (objects: unknown[]) => objects.map((each) => JSON.stringify(each)).sort();

/** The objects that the checks expect, in the form in which the programs print them. */
function predictedObjects(scenario: Scenario, { beans }: Program): unknown[] {
  const idOf = ({ declared }: BeanNode) =>
    declared.kind === "given" ? `given ${declared.name}` : (declared.property ?? declared.method);
  const drawnOf = (node: BeanNode) => beans.find(({ id }) => id === idOf(node));
  const isEmpty = (node: BeanNode) => drawnOf(node)?.emptiness === "empty";

  function argumentOf(owner: BeanNode, parameter: LinkedParameter): unknown {
    const choice = scenario.choose(owner, parameter);
    if (choice.kind !== "found") return choice.kind;
    if (choice.isBuilt) return parameter.properties!.map((each) => argumentOf(owner, each));
    const values = choice.picks.map(({ holder }) => valueOf(holder));
    return choice.isCollection ? values.filter((each) => each !== null) : (values[0] ?? null);
  }
  function valueOf(node: BeanNode): unknown {
    if (isEmpty(node)) return null;
    const got = [
      ...node.parameters.flatMap((each) => (each.parent ? [] : [argumentOf(node, each)])),
      ...node.calls.map(({ target }) => valueOf(scenario.resolutionOfCall(target) as BeanNode)),
    ];
    if (!got.length) return idOf(node);
    return drawnOf(node).layer ? { [idOf(node)]: got } : `${idOf(node)}(${got[0]})`;
  }
  return scenario.graph.nodes
    .filter((node) => drawnOf(node)?.layer && !isEmpty(node) && scenario.stands(node))
    .map(valueOf);
}

describe("random programs", () => {
  for (const composition of [false, true]) {
    const features = composition
      ? "scans, defaults, decorators, hidden beans, copies and slices too"
      : "overrides, profiles and entries";
    it(`start if they build, with the beans that the checks expect: ${features}`, async () => {
      const outcomes = await outcomesOf(
        fc.sample(programs({ composition, conditions: true }), { seed: SEED, numRuns: 250 }),
      );
      let [accepted, refused] = [0, 0];
      for (const { program, graph, context, errors, rules, result } of outcomes) {
        if (errors.length) {
          // The container does not check the types of overrides, nor the items of `only`.
          const isForStart =
            errors.some((rule) => rule === "ambiguous-bean" || rule === "cycle") ||
            /No bean .* for (parameter|property)/.test(context);
          if (isForStart && !/could replace|gives way to \d/.test(context) && ++refused)
            expect(result, context).to.be.a("string");
          continue;
        }
        if (rules.includes("optional-entry") && typeof result === "string") continue;
        expect(result, context).to.be.an("array");
        const isPassed = ({ bean }: BeanNode) =>
          program.entries.some(({ aim, state }) => aim.name === bean.name && state === "passed");
        const scenario = new Scenario(
          graph,
          program.profiles,
          new Set(graph.nodes.filter((node) => node.optional && isPassed(node))),
        );
        expect(sorted(result), context).to.deep.equal(sorted(predictedObjects(scenario, program)));
        accepted++;
      }
      expect(accepted).to.be.above(60);
      expect(refused).to.be.above(20);
    });
  }
});

/** Each gives the program after one everyday edit, or nothing if it has no place for that. `at` picks the place. */
const EDITS: Record<string, (program: Program, at: number) => Program | undefined> = {
  "a parameter is renamed"(program, at) {
    const places = program.beans.flatMap((bean) => bean.parameters.filter(({ form }) => form !== "call"));
    const place = places[at % places.length];
    const rename = (each) => (each === place ? { ...each, name: `${each.name}Value` } : each);
    return (
      place && {
        ...program,
        beans: program.beans.map((bean) => ({ ...bean, parameters: bean.parameters.map(rename) })),
      }
    );
  },
  "a subclass is added": (program, at) => ({
    ...program,
    extra: `class Added extends Class${1 + (at % 2)} { constructor() { super("added", []); } } @Configuration @Components(Added) class Extra {}`,
  }),
  "an unrelated bean is added": (program) => ({
    ...program,
    extra: `@Configuration class Extra { @Bean unrelated() { return new Made("added", []); } @Bean title() { return "added"; } }`,
  }),
  "a library is added"(program, at) {
    const [layer, { name }] = [1 + (at % 2), program.beans[at % program.beans.length]];
    const own = `@Bean ${name}(): Base${layer} { return new Class${layer}("added", []); } @Bean @Primary client() { return new Subclass${layer}("added", []); }`;
    return {
      ...program,
      extra: `@Configuration @Exports("api") class Extra { ${own} @Bean api(client: Class${layer}) { return { client }; } }`,
    };
  },
  "an implements is dropped"(program, at) {
    const places = program.beans.filter(
      ({ kind, type }) => ["component", "scanned"].includes(kind) && type !== "Class",
    );
    const place = places[at % places.length];
    return (
      place && {
        ...program,
        beans: program.beans.map((bean) => (bean === place ? { ...bean, isUndeclared: true } : bean)),
      }
    );
  },
};

const idOf = (object: unknown) => (typeof object === "object" && object ? Object.keys(object)[0] : object);

/** Who has got whom, as `taker position bean`. */
const linksOf = (objects: unknown[]) =>
  objects.flatMap((object) =>
    Object.entries(typeof object === "object" ? object! : {}).flatMap(([taker, got]) =>
      got.flatMap((value, position) =>
        [value].flat(2).flatMap((each) => (each === null ? [] : `${taker} ${position} ${idOf(each)}`)),
      ),
    ),
  );

describe("one everyday edit of a right program", () => {
  let right: Awaited<ReturnType<typeof outcomesOf>>;
  before(async () => {
    const drawn = fc.sample(programs({ composition: true, conditions: false }), { seed: SEED, numRuns: 200 });
    const plain = drawn.map((program) => ({ ...program, copies: "none", only: undefined }));
    right = (await outcomesOf(plain)).filter(({ rules }) => !rules.length);
    expect(right.length).to.be.above(40);
  });

  for (const [name, edit] of Object.entries(EDITS)) {
    it(`rewires nothing else, or draws a diagnostic: ${name}`, async () => {
      const pairs = right.flatMap((before, at) =>
        [edit(before.program, at) ?? []].flat().map((program) => ({ before, program })),
      );
      expect(pairs.length).to.be.above(15);
      const edited = await outcomesOf(pairs.map(({ program }) => program));
      pairs.forEach(({ before }, at) => {
        const { rules, result, context } = edited[at];
        if (rules.length) return;
        const [old, now] = [linksOf(before.result), linksOf(result)];
        const isStillMade = (link: string) => result.map(idOf).includes(link.split(" ")[0]);
        const lost = old.filter((link) => isStillMade(link) && !now.includes(link)).map((link) => link.split(" ")[2]);
        // docs/limits.md lists the rewirings that are by design.
        const isStillTaken = (id: string) => now.some((link) => link.endsWith(` ${id}`));
        const drawnOf = (id: string) => before.program.beans.find((bean) => bean.id === id.split("(")[0]);
        const givesWay = (id: string) => {
          const { role, kind, partner } = drawnOf(id);
          return role === "default" || kind === "scanned" || (role === "decorator" && givesWay(partner.id));
        };
        const hasPrimaryView = before.program.beans.some(({ type, isPrimary }) => type === "View" && isPrimary);
        const byDesign = {
          "a parameter is renamed": isStillTaken,
          "an implements is dropped": isStillTaken,
          "a subclass is added": (id) => givesWay(id) || drawnOf(id).type === "View" || hasPrimaryView,
        }[name];
        expect(
          lost.filter((id) => !byDesign?.(id)),
          `${before.context}\nbecame\n${context}`,
        ).to.deep.equal([]);
        const onlyGainsNewBean = now.every((link) => old.includes(link) || lost.length > 0 || link.endsWith(" added"));
        expect(
          byDesign ? onlyGainsNewBean : isDeepStrictEqual(old, now),
          `${before.context}\nbecame\n${context}`,
        ).to.equal(true);
      });
    });
  }
});
