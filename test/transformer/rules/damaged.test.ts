import { createRequire } from "node:module";
import { expect } from "chai";
import fc from "fast-check";
import { compile, COMPILERS, type Version } from "../../support/compile.js";
import { allFixtures, printDiagnostics } from "../../support/fixtures.js";

const FRAGMENTS = [
  ...'{ } ( ) [ ] < > , ; . ? ! " ` @ # * = => ... /* this super any never static private async abstract declare'.split(
    " ",
  ),
  ...["get ", "class ", "extends ", "new ", "@Bean ", "@Bean(", "@Configuration ", "@Import(", "createContainer(", ""],
];

/** Each takes a file's tokens and a position. Swapping words tends to leave code that parses, and so reaches the rules. */
const damage = fc.oneof(
  fc.constantFrom(...FRAGMENTS).map((text) => (tokens: string[], at: number) => tokens.splice(at, 0, text)),
  fc.nat(12).map((count) => (tokens: string[], at: number) => tokens.splice(at, count + 1)),
  fc.constant((tokens: string[], at: number) => tokens.splice(at)),
  {
    weight: 4,
    arbitrary: fc.nat(9999).map((other) => (tokens: string[], at: number) => {
      const words = tokens.flatMap((token, index) => (/\w/.test(token) ? index : []));
      if (words.length) tokens[words[at % words.length]] = tokens[words[other % words.length]];
    }),
  },
);

/** Some broken code trips an assertion in the compiler's own emitter, with no plugin at all. */
function crashesAlone(version: Version, sources: Record<string, string>, options: object) {
  const { transpileModule } = createRequire(__filename)(COMPILERS[version]);
  try {
    for (const text of Object.values(sources))
      transpileModule(text, { compilerOptions: { ...options, target: "ES2022" } });
    return false;
  } catch {
    return true;
  }
}

describe("fixtures that are damaged at random", () => {
  const fixtures = allFixtures().filter(({ name }) => !name.startsWith("library-"));
  const shares: [Version, number][] = [
    ["6.0", 20],
    ["4.9", 7],
    ["7.1", 7],
  ];

  for (const [version, share] of shares) {
    it(`crash neither the analysis nor the emit on TypeScript ${version}`, () =>
      fc.assert(
        fc.asyncProperty(
          fc.nat(fixtures.length - 1),
          fc.array(fc.tuple(damage, fc.nat(9999)), { minLength: 1, maxLength: 3 }),
          async (index, blows) => {
            const sources = { ...fixtures[index].sources };
            for (const [apply, position] of blows) {
              const names = Object.keys(sources);
              const name = names[position % names.length];
              // The first line stays: without its import of beanwire, a file is none of our business.
              const [first, ...lines] = sources[name].split("\n");
              const tokens = lines.join("\n").split(/(?<=\W)|(?=\W)/);
              apply(tokens, position % (tokens.length + 1));
              sources[name] = `${first}\n${tokens.join("")}`;
            }
            const compilerOptions = { declaration: true, sourceMap: true, experimentalDecorators: version === "4.9" };
            const { diagnostics } = await compile(sources, { version, compilerOptions }).catch((cause) => {
              fc.pre(version === "7.1" || !crashesAlone(version, sources, compilerOptions));
              throw new Error(Object.values(sources).join("\n"), { cause });
            });
            expect(printDiagnostics(diagnostics)).to.not.match(/\[object |\.undefined\b/);
          },
        ),
        { seed: 1, numRuns: share * Number(process.env.PROPERTY_RUNS ?? 3), unbiased: true, endOnFailure: true },
      ));
  }
});
