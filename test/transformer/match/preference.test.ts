import { expect } from "chai";
import fc from "fast-check";
import { compile } from "../../support/compile.js";
import { IMPORTS } from "../../support/marks.js";
import { runNode } from "../../support/workspace.js";

/** For a parameter `Handler<Reply>`. Only the constraint accepts `Plain`, and only its name finds a bean of type `any`. */
const TYPES = { exact: "Handler<Reply>", subtype: "Handler<Tagged>", indirect: "Handler<Plain>", untyped: "any" };

const bean = fc.record({
  kind: fc.constantFrom(...(Object.keys(TYPES) as (keyof typeof TYPES)[]), "indirect", "subtype"),
  isPrimary: fc.constantFrom(false, false, false, true),
  profile: fc.constantFrom(undefined, undefined, "on", "!on"),
});
const container = fc.record({ beans: fc.array(bean, { maxLength: 5 }), asked: fc.nat(7) });
type Case = typeof container extends fc.Arbitrary<infer Value> ? Value : never;

/** The rules of docs/parameters.md and docs/matching.md, one by one. */
function expectedOf({ beans, asked }: Case) {
  const active = beans.map((each, at) => ({ ...each, at })).filter(({ profile }) => profile !== "!on");
  type List = typeof active;
  const narrow = (list: List, test: (each: List[number]) => boolean) => (list.some(test) ? list.filter(test) : list);
  const isPreferred = ({ isPrimary, at }: List[number]) => isPrimary || at === asked;
  const direct = active.filter(({ kind }) => kind === "exact" || kind === "subtype");
  const indirect = active.filter(({ kind }) => kind === "indirect");
  const isAlwaysTied = direct.filter(({ profile }) => !profile).length > 1;
  const lists = [
    direct.filter(isPreferred),
    isAlwaysTied ? indirect.filter(isPreferred) : [],
    direct,
    active.filter(({ at }) => at === asked),
    indirect,
  ];
  let list = lists.find(({ length }) => length) ?? [];
  list = narrow(list, ({ isPrimary }) => isPrimary);
  list = narrow(list, ({ at }) => at === asked);
  list = narrow(list, ({ kind }) => kind === "exact");
  return list.length === 1 ? `b${list[0].at}` : list.length ? "ambiguous-bean" : "missing-bean";
}

describe("the order of preference", () => {
  it("is the same for the checks, which know the profiles, and for the wiring, which does not", async () => {
    const cases = fc.sample(container, {
      seed: 1,
      numRuns: 70 * Number(process.env.PROPERTY_RUNS ?? 3),
      unbiased: true,
    });
    const sources = cases.map(({ beans, asked }, index) => {
      const methods = beans.map(
        ({ kind, isPrimary, profile }, at) =>
          `@Bean ${isPrimary ? "@Primary" : ""} ${profile ? `@Profile("${profile}")` : ""} b${at}(): ${TYPES[kind]} { return { name: "b${at}" }; }`,
      );
      const use = `@Bean use(b${asked}: Handler<Reply>) { return b${asked}.name; }`;
      return `@Configuration class App${index} { ${methods.join(" ")} ${use} } show(createContainer(App${index}, { profiles: ["on"] }));`;
    });
    const { directory, diagnostics, typeErrors } = await compile(
      `${IMPORTS}\n${sources.join("\n")}
      interface Reply {}
      interface Tagged extends Reply { a: 1 }
      interface Plain { b: 1 }
      interface Handler<R extends Reply> { name: string; run?(): R }
      function show(app: { get(name: string): unknown }) {
        try { console.log(app.get("use")); } catch (error: any) { console.log(error.code); }
      }`,
      { plugin: { rules: { "unknown-profile": "off", "passed-over": "off" } } },
    );
    expect(typeErrors).to.deep.equal([]);
    const results = (await runNode(["dist/main.js"], directory)).stdout.split("\n");
    const reported = new Map(diagnostics.map(({ line, rule }) => [line! - 2, rule]));
    cases.forEach((each, index) => {
      const expected = expectedOf(each);
      expect([results[index], reported.get(index)], sources[index]).to.deep.equal([
        expected,
        expected.endsWith("-bean") ? expected : undefined,
      ]);
    });
  });
});
