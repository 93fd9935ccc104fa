// An application whose beans are all components, listed through one module namespace.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { linkCheckout } from "../scripts/link-checkout.mjs";
import { timeNode } from "./tools.mjs";

const CLASSES_PER_FILE = 10;

/** Each class takes the interface that the class in its slot of the parent file implements. */
function moduleSource(file) {
  const parent = (file - 1) >> 1;
  const slots = Array.from({ length: CLASSES_PER_FILE }, (_, slot) => slot);
  const imported = slots.map((slot) => `Api${parent}_${slot}`).join(", ");
  return [
    file ? `import type { ${imported} } from "./module${parent}.js";` : "",
    ...slots.flatMap((slot) => [
      `export interface Api${file}_${slot} { total${file}_${slot}(): number }`,
      `export class Service${file}_${slot} implements Api${file}_${slot} {`,
      `  constructor(${file ? `readonly needed: Api${parent}_${slot}` : ""}) {}`,
      `  total${file}_${slot}() { return ${slot}; }`,
      `}`,
    ]),
  ].join("\n");
}

const MAIN = `import { Components, Configuration, createContainer } from "beanwire";
import * as services from "./services.js";

@Configuration @Components(services) class AppConfig {}

export async function start() {
  const app = await createContainer(AppConfig).start();
  if (app.get(services.Service1_1).needed !== app.get<services.Api0_1>()) throw new Error("Wired wrongly.");
}`;

export function writeComponentsProject(directory, { components }) {
  const write = (name, text) => writeFileSync(path.join(directory, name), text);
  mkdirSync(path.join(directory, "src"), { recursive: true });
  linkCheckout(directory);
  const plugins = [{ transform: "beanwire/transformer", transformProgram: true }];
  const compilerOptions = { target: "ES2022", module: "Node16", strict: true, skipLibCheck: true, types: [], plugins };
  write("package.json", `{ "type": "module" }`);
  write("tsconfig.json", JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: "src", outDir: "dist" } }));
  const files = Array.from({ length: components / CLASSES_PER_FILE }, (_, file) => file);
  for (const file of files) write(`src/module${file}.ts`, moduleSource(file));
  write("src/services.ts", files.map((file) => `export * from "./module${file}.js";`).join("\n"));
  write("src/main.ts", MAIN);
}

const START = `const { start } = await import("./dist/main.js");
const before = process.hrtime.bigint();
await start();
console.log(String(process.hrtime.bigint() - before));`;

/** Starts a built project and checks its beans. Gives the nanoseconds that took. */
export const startComponents = (directory) => Number(timeNode(["--input-type=module", "-e", START], directory).stdout);
