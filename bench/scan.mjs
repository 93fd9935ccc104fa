// `@Scan` beside `@Components` with the same classes, and with ten times as many: `node bench/scan.mjs [rounds]`.
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { linkCheckout } from "../scripts/link-checkout.mjs";
import { describeTime, interleave, median, printTable, target } from "./statistics.mjs";
import { BEANWIRE, timeNode, TYPESCRIPT_6, TYPESCRIPT_7 } from "./tools.mjs";

const CLASSES_PER_FILE = 10;
const SLOTS = Array.from({ length: CLASSES_PER_FILE }, (_, slot) => slot);
const COMPILERS = { 6: TYPESCRIPT_6, 7: TYPESCRIPT_7 };
/** A start takes a fraction of a build, and varies more. */
const STARTS_PER_ROUND = 5;

const classesOf = (file) => SLOTS.map((slot) => `Service${file}_${slot}`).join(", ");

/** The files form a tree. Each class needs the one in its slot of the parent file, and a collection needs the leaves. */
function moduleSource(file, files) {
  const parent = (file - 1) >> 1;
  const isLeaf = 2 * file + 1 >= files;
  return [
    isLeaf ? `import type { Endpoint } from "../endpoint.js";` : "",
    file
      ? `import type { ${SLOTS.map((slot) => `Api${parent}_${slot}`).join(", ")} } from "./module${parent}.js";`
      : "",
    ...SLOTS.flatMap((slot) => [
      `export interface Api${file}_${slot} { total${file}_${slot}(): number }`,
      `export class Service${file}_${slot} implements Api${file}_${slot}${isLeaf ? ", Endpoint" : ""} {`,
      `  constructor(${file ? `readonly needed: Api${parent}_${slot}` : ""}) {}`,
      `  total${file}_${slot}() { return ${slot}; }`,
      `}`,
    ]),
  ].join("\n");
}

/** The server comes first in both forms, so that both create their beans in one order, by the same code. */
function mainSource(files, isScanned) {
  const indexes = Array.from({ length: files }, (_, file) => file);
  return `import { Components, Configuration, createContainer, Scan } from "beanwire";
import type { Endpoint } from "./endpoint.js";
${isScanned ? "" : indexes.map((file) => `import { ${classesOf(file)} } from "./services/module${file}.js";`).join("\n")}

class Server { constructor(readonly endpoints: Endpoint[]) {} }

@Configuration
@Components(Server)
${isScanned ? `@Scan("./services")` : `@Components(${indexes.map(classesOf).join(",\n")})`}
class AppConfig {}

export const start = async () => (await createContainer(AppConfig).start()).get(Server);
`;
}

function writeScanProject(directory, { classes, isScanned, typescript }) {
  const write = (name, text) => writeFileSync(path.join(directory, name), text);
  mkdirSync(path.join(directory, "src/services"), { recursive: true });
  linkCheckout(directory);
  rmSync(path.join(directory, "node_modules/typescript"), { force: true });
  symlinkSync(COMPILERS[typescript], path.join(directory, "node_modules/typescript"), "junction");
  const compilerOptions = { target: "ES2022", module: "Node16", strict: true, skipLibCheck: true, types: [] };
  write("package.json", `{ "type": "module" }`);
  write("tsconfig.json", JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: "src", outDir: "dist" } }));
  const files = classes / CLASSES_PER_FILE;
  for (let file = 0; file < files; file++) write(`src/services/module${file}.ts`, moduleSource(file, files));
  write("src/endpoint.ts", "export interface Endpoint { readonly needed: object }\n");
  write("src/main.ts", mainSource(files, isScanned));
}

/** Prints the nanoseconds to load the modules and start, those to start alone, and how many services the server reaches. */
const START = `const before = process.hrtime.bigint();
const { start } = await import("./dist/main.js");
const loaded = process.hrtime.bigint();
const server = await start();
const started = process.hrtime.bigint();
const services = new Set(server.endpoints);
for (const { needed } of services) if (needed) services.add(needed);
console.log(String(started - before), String(started - loaded), services.size);`;

function timeStart(directory, { classes }) {
  const [whole, container, count] = timeNode(["--input-type=module", "-e", START], directory)
    .stdout.split(" ")
    .map(Number);
  if (count !== classes) throw new Error(`${directory} has wired ${count} of ${classes} classes.`);
  return { whole, container };
}

export async function benchScan({ directory, rounds = 5 }) {
  const groups = Object.keys(COMPILERS).map((typescript) => [
    { typescript, classes: 2000, isScanned: false },
    { typescript, classes: 2000, isScanned: true },
    { typescript, classes: 20000, isScanned: true },
  ]);
  const jobs = groups.flat();
  const folderOf = (job) => path.join(directory, `scan-${jobs.indexOf(job)}`);
  for (const job of jobs) writeScanProject(folderOf(job), job);
  const builds = await interleave(jobs, rounds, (job) => {
    for (const name of ["dist", "node_modules/.cache"])
      rmSync(path.join(folderOf(job), name), { recursive: true, force: true });
    return timeNode([BEANWIRE, "build"], folderOf(job)).nanoseconds;
  });
  const starts = await interleave(jobs, rounds * STARTS_PER_ROUND, (job) => timeStart(folderOf(job), job));

  const wholeStarts = (job) => starts.get(job).map(({ whole }) => whole);
  printTable(
    jobs.map((job) => ({
      Classes: `${job.classes.toLocaleString("en")} ${job.isScanned ? "scanned" : "listed"}`,
      TypeScript: job.typescript,
      "`beanwire build`": describeTime(builds.get(job)),
      "Loading and starting": describeTime(wholeStarts(job)),
      "Starting alone": describeTime(starts.get(job).map(({ container }) => container)),
    })),
  );
  const buildRatio = (job, base) => median(builds.get(job)) / median(builds.get(base));
  const startRatio = (job, base) => median(wholeStarts(job)) / median(wholeStarts(base));
  const [[listed, scanned, large]] = groups;
  return [
    ...groups.flatMap(([listed, scanned, large]) => [
      target(
        `Building a scan of 2,000 classes, TypeScript ${listed.typescript}`,
        "at most 1.25× listing them",
        buildRatio(scanned, listed),
        1.25,
      ),
      target(
        `From 2,000 scanned classes to 20,000: build time, TypeScript ${listed.typescript}`,
        "at most 10×",
        buildRatio(large, scanned),
        10,
      ),
    ]),
    target("Starting a scan of 2,000 classes", "as fast as listing them, within 5%", startRatio(scanned, listed), 1.05),
    target("From 2,000 scanned classes to 20,000: start-up", "at most 10×", startRatio(large, scanned), 10),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const directory = path.join(import.meta.dirname, "generated/scan");
  rmSync(directory, { recursive: true, force: true });
  printTable(await benchScan({ directory, rounds: process.argv[2] && Number(process.argv[2]) }));
}
