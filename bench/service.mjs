// Writes a service that imports the types of heavy libraries: `node bench/service.mjs <folder> [6|7]`.
// The folder must lie under bench/, where the libraries are installed.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { linkCheckout } from "../scripts/link-checkout.mjs";
import { TYPESCRIPT_6, TYPESCRIPT_7 } from "./tools.mjs";

const FEATURES = 45;
const TESTS = 20;
const features = Array.from({ length: FEATURES }, (_, index) => index);

// Only types are imported, so that loading the libraries does not hide the time that a loader takes.
const CLIENTS = `import type { S3Client } from "@aws-sdk/client-s3";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";
import type { FastifyInstance } from "fastify";
import type { Kysely } from "kysely";
import type { Connection } from "mongoose";
import { Bean, Configuration } from "beanwire";
import type { Tables } from "./tables.js";

export interface Reports { readonly database?: PgDatabase<PgQueryResultHKT> }

@Configuration
export class Clients {
  @Bean({ destroy: false }) database(): Kysely<Tables> { return {} as Kysely<Tables>; }
  @Bean({ destroy: false }) documents(): Connection { return {} as Connection; }
  @Bean({ destroy: false }) files(): S3Client { return {} as S3Client; }
  @Bean({ destroy: false }) server(): FastifyInstance { return {} as FastifyInstance; }
  @Bean reports(): Reports { return {}; }
}
`;

const model = (id) => `import type { Generated } from "kysely";
import type { z } from "zod";

export interface Table${id} { id: Generated<number>; title${id}: string; amount: number }
export type Input${id} = z.infer<z.ZodObject<{ title: z.ZodString; amount: z.ZodNumber }>>;
export enum Status${id} { Open, Closed }
`;

const repository = (id) => `import type { Kysely } from "kysely";
import type { Tables } from "../tables.js";
import type { Input${id} } from "./model.js";

export class Repository${id} {
  constructor(readonly database: Kysely<Tables>) {}
  async titles(least: number): Promise<string[]> {
    const rows = await this.database.selectFrom("table${id}").select("title${id}").where("amount", ">", least).execute();
    return rows.map((row) => row.title${id});
  }
  async add({ title, amount }: Input${id}): Promise<void> {
    await this.database.insertInto("table${id}").values({ title${id}: title, amount }).execute();
  }
}
`;

/** `tag` stands in a method's body. The program prints that of feature 0. */
export const serviceSource = (id, tag = 0) => `import type { S3Client } from "@aws-sdk/client-s3";
import type { FastifyInstance } from "fastify";
import type { Connection } from "mongoose";
import { type Input${id}, Status${id} } from "./model.js";
import type { Repository${id} } from "./repository.js";

export class Service${id} {
  status = Status${id}.Open;
  constructor(readonly repository: Repository${id}, readonly files: S3Client, readonly documents: Connection) {}
  tag(): number {
    return ${tag};
  }
  route(server: FastifyInstance): void {
    server.get("/feature${id}", () => this.repository.titles(0));
    server.post<{ Body: Input${id} }>("/feature${id}", (request) => this.repository.add(request.body));
  }
}
`;

const configuration = (id) => `import type { S3Client } from "@aws-sdk/client-s3";
import type { Kysely } from "kysely";
import type { Connection } from "mongoose";
import { Bean, Configuration, Import } from "beanwire";
import { Clients } from "../clients.js";
import type { Tables } from "../tables.js";
import { Repository${id} } from "./repository.js";
import { Service${id} } from "./service.js";

@Configuration
@Import(Clients)
export class Feature${id} {
  @Bean repository${id}(database: Kysely<Tables>) { return new Repository${id}(database); }
  @Bean service${id}(repository: Repository${id}, files: S3Client, documents: Connection) {
    return new Service${id}(repository, files, documents);
  }
}
`;

const TABLES = `${features.map((id) => `import type { Table${id} } from "./feature${id}/model.js";`).join("\n")}

export interface Tables { ${features.map((id) => `table${id}: Table${id}`).join("; ")} }
`;

const APP = `import { Configuration, createContainer, Import } from "beanwire";
${features.map((id) => `import { Feature${id} } from "./feature${id}/configuration.js";`).join("\n")}

@Configuration
@Import(${features.map((id) => `Feature${id}`).join(", ")})
export class App {}

export const start = () => createContainer(App).start();
`;

const MAIN = `import { start } from "./app.js";
import { Feature0 } from "./feature0/configuration.js";

const service = (await start()).get(Feature0, "service0");
console.log(service.repository.database ? "wired" : "not wired", service.tag());
`;

// tsx cannot wire beans. This entry loads the same files and makes one service by hand.
const PLAIN = `import "./app.js";
import { Service0 } from "./feature0/service.js";

console.log("loaded", new Service0(null!, null!, null!).tag());
`;

// Our decorators throw if they run. Under tsx these take their place, and the runtime is loaded all the same.
const STAND_IN = `export { createContainer } from "./node_modules/beanwire/dist/runtime/index.js";
const decorator = (_: unknown, context?: { kind?: string }) => (context?.kind ? undefined : () => {});
export { decorator as Bean, decorator as Configuration, decorator as Import };
`;

/** The environment in which tsx runs src/plain.ts. */
export const TSX_ENV = { TSX_TSCONFIG_PATH: "tsconfig.tsx.json" };

const test = (id) => `import assert from "node:assert";
import { it } from "node:test";
import { createContainer } from "beanwire";
import { Feature${id} } from "../src/feature${id}/configuration.js";

it("wires feature ${id}", async () => {
  const app = await createContainer(Feature${id}).start();
  assert.equal(app.get(Feature${id}, "service${id}").repository, app.get(Feature${id}, "repository${id}"));
});
`;

export const TEST_FILES = features.slice(0, TESTS).map((id) => `test/feature${id}.test.ts`);

/**
 * src/main.ts prints "wired <tag>", and src/plain.ts, which tsx can run, prints "loaded <tag>".
 * As in most projects, the tsconfig does not list the tests.
 */
export function writeService(directory, { typescript = 6 } = {}) {
  const compilerOptions = {
    target: "ES2022",
    module: "NodeNext",
    strict: true,
    skipLibCheck: true,
    types: ["node"],
    rootDir: "src",
    outDir: "dist",
  };
  const files = {
    "package.json": `{ "type": "module" }`,
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    "tsconfig.tsx.json": JSON.stringify({
      extends: "./tsconfig.json",
      compilerOptions: { paths: { beanwire: ["./stand-in.ts"] } },
    }),
    "stand-in.ts": STAND_IN,
    "src/clients.ts": CLIENTS,
    "src/tables.ts": TABLES,
    "src/app.ts": APP,
    "src/main.ts": MAIN,
    "src/plain.ts": PLAIN,
  };
  for (const id of features) {
    files[`src/feature${id}/model.ts`] = model(id);
    files[`src/feature${id}/repository.ts`] = repository(id);
    files[`src/feature${id}/service.ts`] = serviceSource(id);
    files[`src/feature${id}/configuration.ts`] = configuration(id);
  }
  for (const [id, name] of TEST_FILES.entries()) files[name] = test(id);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), text);
  }
  linkCheckout(directory);
  const compiler = typescript === 7 ? TYPESCRIPT_7 : TYPESCRIPT_6;
  symlinkSync(compiler, path.join(directory, "node_modules/typescript"), "junction");
}

const rewriteService = (directory, text) => writeFileSync(path.join(directory, "src/feature0/service.ts"), text);

/** Changes one method's body, so that the program prints `tag`. */
export const editBody = (directory, tag) => rewriteService(directory, serviceSource(0, tag));

/** The same, and gives a method another parameter. */
export const editSignature = (directory, tag) =>
  rewriteService(directory, serviceSource(0, tag).replace("tag()", `tag(unused${tag}?: string)`));

/** The same, and imports another file of the project. */
export const editImports = (directory, tag) =>
  rewriteService(
    directory,
    `import type {} from "../feature${1 + (tag % (FEATURES - 1))}/model.js";\n${serviceSource(0, tag)}`,
  );

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeService(path.resolve(process.argv[2]), { typescript: Number(process.argv[3] ?? 6) });
}
