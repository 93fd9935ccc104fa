// Imports that the compiler and Node would resolve differently.
import { expect } from "chai";
import { projectOn } from "../support/cli.js";
import { nodeOf } from "../support/recipes.js";
import { expectSuccess } from "../support/sample-app.js";
import { run, writeFiles } from "../support/workspace.js";

const named = (name: string) => `export const name: string = "${name}";`;

const aliased = (type: string) => ({
  "package.json": {
    name: "mine",
    type,
    exports: { "./self": "./dist/self.js" },
    imports: {
      "#beside/*": "./src/*.js",
      "#built/*": "./dist/*.js",
      "#typed": { types: "./src/typed.ts", default: "./bundle/other.js" },
      "#mail": { test: "./dist/fake.js", default: "./dist/real.js" },
    },
  },
  ...Object.fromEntries(
    ["lib/one", "special/two", "beside", "built", "typed", "fake", "real", "self", "late/index"].map((name) => [
      `src/${name}.ts`,
      named(name),
    ]),
  ),
  "dist/built.js": "throw new Error('a stale output');",
  "types/installed.d.ts": "export const name: string;",
  "node_modules/installed/index.js": `exports.name = "installed";`,
  "src/main.ts": `import { name as a } from "@/lib/one.js";
    import { name as b } from "@/lib/deep/two";
    import { name as c } from "#beside/beside";
    import { name as d } from "#built/built";
    import { name as e } from "#typed";
    import { name as f } from "#mail";
    import { name as g } from "mine/self";
    import { name as h } from "installed";
    import("@/" + "late").then(({ name }) => console.log(a, b, c, d, e, f, g, h, name));`,
});
const paths = {
  "@/*": ["./none/*", "./src/*"],
  "@/lib/deep/*": ["./src/special/*"],
  installed: ["./types/installed.d.ts"],
};

describe("beanwire/register", () => {
  const setups = [
    [20, "module", "7.1"],
    [20, "commonjs", "5.9"],
    [24, "module", "6.0"],
    [22, "commonjs", "7.1"],
  ] as const;
  for (const [node, type, typescript] of setups) {
    it(`follows paths, #imports and the package's own name: ${type}, Node ${node}, TypeScript ${typescript}`, async () => {
      const directory = projectOn(typescript, aliased(type), { type, compilerOptions: { paths } });
      const start = async (...flags: string[]) =>
        expectSuccess(await run(nodeOf(node), [...flags, "--import", "beanwire/register", "src/main.ts"], directory));
      const printed = "lib/one special/two beside built typed real self installed late/index\n";
      expect(await start()).to.equal(printed);
      expect(await start("--conditions=test")).to.equal(printed.replace("real", "fake"));
    });
  }

  for (const node of [20, 22, 24]) {
    it(`imports a CommonJS source as its built code would be imported, on Node ${node}`, async () => {
      const directory = projectOn(
        "7.1",
        {
          "node_modules/installed/index.js": `exports.third = 3;`,
          "src/second.ts": `export * from "installed"; export * from "./barrel.js"; export const second = {};
            export default "hidden";`,
          "src/barrel.ts": `import manifest from "../package.json";
            import { Configuration } from "beanwire";
            export * from "./second.js";
            export const first = manifest.type + " " + typeof require.cache;
            @Configuration class Unused {}
            new Unused();`,
          "src/main.mts": `import { createRequire } from "node:module";
            import * as all from "./barrel.js";
            import { first, second, third } from "./barrel.js";
            const required = createRequire(import.meta.url)("./second.js");
            console.log(first, second === required.second, third, typeof all.default);`,
        },
        { type: "commonjs", compilerOptions: { resolveJsonModule: true } },
      );
      const start = () => run(nodeOf(node), ["--import", "beanwire/register", "src/main.mts"], directory);
      const ran = await start();
      expect(ran, ran.stderr).to.include({ status: 0, stdout: "commonjs object true 3 object\n" });
      expect(ran.stderr.match(/unmanaged-configuration/g)).to.have.length(1);
    });
  }

  it("leaves to Node what the compiler only seems to resolve otherwise", async () => {
    const code = (name: string) => `exports.name = "${name}";`;
    const imports = {
      "#native": { types: "./src/contract.ts", default: "./native.cjs" },
      "#mail": { types: "./src/contract.ts", test: "./bundle/fake.js", default: "./bundle/real.js" },
    };
    const files = {
      "package.json": { type: "module", imports },
      "native.cjs": code("native"),
      "node_modules/redis/index.js": code("redis"),
      "node_modules/old/index.js": code("old"),
      "src/contract.ts": named("contract"),
      "src/old.js": "throw new Error('not the package');",
      "src/redis.ts": `export { name } from "redis";`,
      "src/main.ts": `import { name as a } from "redis.js";
        import { name as b } from "old";
        import { name as c } from "#native";
        import("#mail").catch(({ code }) => console.log(a, b, c, code));`,
    };
    const directory = projectOn("7.1", files, { compilerOptions: { paths: { "*": ["./src/*"] } } });
    const ran = await run(process.execPath, ["-C", "test", "--import", "beanwire/register", "src/main.ts"], directory);
    expect(expectSuccess(ran)).to.equal("redis old native ERR_MODULE_NOT_FOUND\n");
  });

  it("follows a change of the package's type, which this compiler setting does not read", async () => {
    const compilerOptions = { module: "CommonJS", moduleResolution: "Node10" };
    const files = { "src/main.ts": `export const kind = typeof require; console.log(kind);` };
    const directory = projectOn("5.0", files, { type: "commonjs", compilerOptions });
    const start = async () =>
      expectSuccess(await run(process.execPath, ["--import", "beanwire/register", "src/main.ts"], directory));
    expect(await start()).to.equal("function\n");
    writeFiles(directory, { "package.json": { type: "module" } });
    expect(await start()).to.equal("undefined\n");
  });
});
