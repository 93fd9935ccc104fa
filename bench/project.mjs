// Writes the application that the build benchmarks compile: `node bench/project.mjs <folder> [files] [containers]`.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { linkCheckout } from "../scripts/link-checkout.mjs";
import { timeNode } from "./tools.mjs";

const BEANS_PER_FILE = 10;

/** Ten services and their configuration. Even beans call the one before; odd ones take another file's by type. */
export function moduleSource(file, { tag = 0, alias, extra } = {}) {
  const parent = file ? (file - 1) >> 1 : undefined;
  const lines = [`import { Bean, Configuration, Import } from "beanwire";`];
  const slots = Array.from({ length: BEANS_PER_FILE }, (_, slot) => slot);
  if (parent !== undefined) {
    const types = slots.filter((slot) => slot % 2).map((slot) => `type Api${parent}_${slot}`);
    lines.push(`import { Config${parent}, ${types.join(", ")} } from "./module${parent}.js";`);
  }
  const methods = [];
  for (const slot of slots) {
    const id = `${file}_${slot}`;
    const byType = slot % 2 && parent !== undefined;
    const needed = byType ? `Api${parent}_${slot}` : slot ? `Api${file}_${slot - 1}` : undefined;
    lines.push(
      `export interface Api${id} {`,
      `  total${id}(amounts: readonly number[]): number;`,
      `}`,
      `export class Service${id} implements Api${id} {`,
      `  constructor(${needed ? `readonly needed: ${needed}` : ""}) {}`,
      `  total${id}(amounts: readonly number[]): number {`,
      `    return amounts.reduce((sum, amount) => sum + amount, ${tag});`,
      `  }`,
      `}`,
    );
    // A called bean that takes a parameter gets `null!`, which asks for injection.
    const call = `this.bean${file}_${slot - 1}(${slot % 2 || parent === undefined ? "" : "null!"})`;
    const argument = byType ? "needed" : slot ? call : "";
    const options = alias && !slot ? `({ aliases: ["${alias}"] })` : "";
    const returned = slot % 2 ? `: Api${id}` : "";
    methods.push(
      `  @Bean${options} bean${id}(${byType ? `needed: ${needed}` : ""})${returned} { return new Service${id}(${argument}); }`,
    );
  }
  if (extra) methods.push(`  @Bean ${extra}(needed: Api${file}_1) { return [needed]; }`);
  lines.push(
    `@Configuration`,
    `@Import(${parent === undefined ? "" : `Config${parent}`})`,
    `export class Config${file} {`,
    ...methods,
    `}`,
    "",
  );
  return lines.join("\n");
}

function mainSource(files, containers) {
  const indexes = Array.from({ length: files }, (_, index) => index);
  return [
    `import { Configuration, createContainer, Import } from "beanwire";`,
    ...indexes.map((index) => `import { Config${index} } from "./module${index}.js";`),
    `@Configuration @Import(${indexes.map((index) => `Config${index}`).join(", ")}) class AppConfig {}`,
    `export const starters = [`,
    ...Array.from({ length: containers }, () => `  () => createContainer(AppConfig).start(),`),
    `];`,
    "",
  ].join("\n");
}

/** tsconfig.json has the plugin entry, and tsconfig.plain.json is the same without it. */
export function writeProject(directory, { files = 200, containers = 1 } = {}) {
  const write = (name, text) => writeFileSync(path.join(directory, name), text);
  mkdirSync(path.join(directory, "src"), { recursive: true });
  linkCheckout(directory);
  const compilerOptions = {
    target: "ES2022",
    module: "Node16",
    strict: true,
    skipLibCheck: true,
    types: [],
    rootDir: "src",
  };
  const plugins = [{ transform: "beanwire/transformer", transformProgram: true }];
  const config = (options) => JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, include: ["src"] });
  write("package.json", `{ "type": "module" }`);
  write("tsconfig.json", config({ outDir: "dist", plugins }));
  write("tsconfig.plain.json", config({ outDir: "plain" }));
  for (let file = 0; file < files; file++) write(`src/module${file}.ts`, moduleSource(file));
  write("src/main.ts", mainSource(files, containers));
}

const START = `const { starters } = await import("./dist/main.js");
const start = process.hrtime.bigint();
for (const starter of starters) {
  const app = await starter();
  if (app.get("bean1_1").needed !== app.get("bean0_1") || app.get("bean1_2").needed !== app.get("bean1_1")) throw new Error("Wired wrongly.");
}
console.log(String(process.hrtime.bigint() - start));`;

/** Starts every container of a built project and checks its beans. Gives the nanoseconds that took. */
export const expectWired = (directory) => Number(timeNode(["--input-type=module", "-e", START], directory).stdout);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [directory, files = 200, containers = 1] = process.argv.slice(2);
  writeProject(path.resolve(directory), { files: Number(files), containers: Number(containers) });
}
