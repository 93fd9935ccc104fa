import { expect } from "chai";
import fc from "fast-check";
import { compile, type Version } from "../../support/compile.js";
import { IMPORTS } from "../../support/marks.js";
import { runNode } from "../../support/workspace.js";

// TypeScript takes every leaf for every other, and so every wrapper for its twin.
const DECLARATIONS = `
  interface I1 { id: string } interface I2 { id: string }
  class C1 { id = "" } class C2 { id = "" }
  type A1 = { id: string }; type A2 = { id: string };
  declare function schema<Shape>(shape: Shape): { output: { [Key in keyof Shape]: Shape[Key] } };
  const s1 = () => schema({ id: "" }), s2 = () => schema({ id: "" }), f1 = () => ({ id: "" }), f2 = () => ({ id: "" });
  type S1 = ReturnType<typeof s1>["output"]; type S2 = ReturnType<typeof s2>["output"];
  type F1 = ReturnType<typeof f1>; type F2 = ReturnType<typeof f2>;
  interface Page<T> { items: T[] } interface Sheet<T> { items: T[] }
  type Wrap<T> = { value: T }; type Pack<T> = { value: T };
  class Tag<T> {} class Mark<T> {}
  class Labelled { constructor(readonly label: string) {} }
  class Source<T> extends Labelled { get?: () => T }
  class Sink<T> extends Labelled { put?: (value: T) => void }
  class Queue<T> extends Labelled {}
  class Heir<T> extends Source<Page<T[]>> {}
`.replaceAll("\n", "");
const LEAVES = ["I1", "I2", "C1", "C2", "A1", "A2", "S1", "S2", "F1", "F2"];
const TWINS = [
  ["Page", "Sheet"],
  ["Wrap", "Pack"],
  ["Tag", "Mark"],
];

/** A type with holes. Filling them in different ways gives types that look alike, and of which none extends another. */
type Skeleton = (next: (choices: string[]) => string) => string;

const { skeleton } = fc.letrec<{ skeleton: Skeleton }>((tie) => {
  const around = (text: (a: string) => string) =>
    tie("skeleton").map(
      (a): Skeleton =>
        (next) =>
          text(a(next)),
    );
  const aroundTwo = (text: (a: string, b: string) => string) =>
    fc.tuple(tie("skeleton"), tie("skeleton")).map(
      ([a, b]): Skeleton =>
        (next) =>
          text(a(next), b(next)),
    );
  return {
    skeleton: fc.oneof(
      { maxDepth: 4 },
      { arbitrary: fc.constant<Skeleton>((next) => next(LEAVES)), weight: 3 },
      {
        arbitrary: fc.tuple(fc.constantFrom(...TWINS), tie("skeleton")).map(
          ([twins, a]): Skeleton =>
            (next) =>
              `${next(twins)}<${a(next)}>`,
        ),
        weight: 3,
      },
      ...[
        "(#)[]",
        "ReadonlySet<#>",
        "Promise<#>",
        "Record<string, #>",
        "Iterable<#>",
        "(# | null)",
        "(() => #)",
        "Partial<Page<#>>",
      ].map((text) => around((a) => text.replace("#", a))),
      aroundTwo((a, b) => `[${a}, ${b}]`),
      aroundTwo((a, b) => `Map<${a}, ${b}>`),
      aroundTwo((a, b) => `(Set<${a}> | Page<${b}>)`),
      aroundTwo((a, b) => `(Tag<${a}> & Page<${b}>)`),
    ),
  };
});

/** The types of one container's beans, and of some parameters. Each variant differs from the first in one hole. */
const family = fc
  .record({
    skeleton,
    outer: fc.constantFrom("Source", "Sink", "Queue", "Heir"),
    base: fc.array(fc.nat(9), { minLength: 7, maxLength: 7 }),
    changes: fc.array(fc.tuple(fc.nat(99), fc.nat(9)), { minLength: 10, maxLength: 10 }),
    beanCount: fc.integer({ min: 1, max: 8 }),
  })
  .map(({ skeleton, outer, base, changes, beanCount }) => {
    let holes = 0;
    skeleton(() => String(holes++));
    const fill = ([hole, choice]: [number, number]) => {
      let at = -1;
      return skeleton((choices) => choices[(++at === hole % holes ? choice : base[at % base.length]) % choices.length]);
    };
    const types = [...new Set(changes.map(fill))];
    const wanted = types.map((type) => (outer === "Heir" ? `Source<Page<(${type})[]>>` : `${outer}<${type}>`));
    return { beans: types.slice(0, beanCount).map((type) => `${outer}<${type}>`), wanted };
  });

describe("among look-alike nested generic types", () => {
  const shares: [Version, number][] = [
    ["6.0", 15],
    ["4.9", 4],
    ["7.1", 5],
  ];

  for (const [seed, [version, share]] of shares.entries()) {
    it(`a parameter gets the bean of exactly its type or an error, on TypeScript ${version}`, async () => {
      const families = fc.sample(family, {
        seed,
        numRuns: share * Number(process.env.PROPERTY_RUNS ?? 3),
        unbiased: true,
      });
      const lines = [IMPORTS + DECLARATIONS];
      const cases = families.flatMap(({ beans, wanted }, index) => {
        lines.push(`@Configuration class App${index} {`);
        lines.push(...beans.map((type, at) => `@Bean b${at}() { return new ${type}("b${at}"); }`));
        const own = wanted.map((type, at) => ({
          type,
          line: lines.push(`@Bean use${at}(given: ${type}) { return given.label; }`),
          expected: at < beans.length ? `b${at}` : "missing-bean",
        }));
        lines.push(`} show(createContainer(App${index}), ${wanted.length});`);
        return own;
      });
      lines.push(`function show(app: { get(name: string): unknown }, count: number) {
        for (let at = 0; at < count; at++) try { console.log(app.get("use" + at)); } catch (error: any) { console.log(error.code); }
      }`);
      const compilerOptions = { experimentalDecorators: version === "4.9" };
      const { directory, diagnostics, typeErrors } = await compile(lines.join("\n"), { version, compilerOptions });
      expect(typeErrors).to.deep.equal([]);
      const results = (await runNode(["dist/main.js"], directory)).stdout.split("\n");
      const reported = new Map(diagnostics.map(({ line, rule }) => [line, rule]));
      const wrong = cases.flatMap(({ type, line, expected }, at) => {
        const isRight =
          results[at] === expected && reported.get(line) === (expected === "missing-bean" ? expected : undefined);
        return isRight ? [] : `${type}: expected ${expected}, got ${results[at]} and ${reported.get(line)}`;
      });
      expect(wrong).to.deep.equal([]);
      expect(new Set(cases.map(({ expected }) => expected)))
        .to.include("missing-bean")
        .and.include("b5");
    });
  }
});
