import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "chai";
import type { Type } from "../../../transformer/compiler/compiler.js";
import type { TypeOracle } from "../../../transformer/match/type-oracle.js";
import { loadNative } from "../../../transformer/project/native/load.js";
import { NativeProject } from "../../../transformer/project/native/project.js";
import { COMPILERS, projectFiles } from "../../support/compile.js";
import { IMPORTS } from "../../support/marks.js";
import { makeProject } from "../../support/workspace.js";
import { analyseSource } from "./support.js";

const NODE_TYPES = {
  "node_modules/@types/node/package.json": `{ "name": "@types/node", "version": "1.0.0" }`,
  "node_modules/@types/node/index.d.ts": `declare module "events" { export class EventEmitter { on(): this } }`,
  "node_modules/client/package.json": `{ "name": "client", "version": "1.0.0" }`,
  "node_modules/client/index.d.ts": `/// <reference types="node" />\nexport declare class Client { #private; send(): void }`,
};
const DECLARATIONS = `
  import type { EventEmitter } from "events"; import type { Client } from "client";
  interface Settings { port: number }
  class Registry extends Map<string, number> {}
  class Repo<T> implements Settings { port = 1; row?: T } class UserRepo extends Repo<string> {}
  class Mailer {
    #sent = 0; protected retries = 1; label?: string;
    constructor(private readonly host: string) {}
    get size() { return this.#sent; } private set size(value) {}
    send(to: string): boolean { return true; }
  }
  class Query { private parts = []; where(text: string): this { return this; } }
  interface FakeQuery { where(text: string): FakeQuery } interface WrongQuery { where(text: number): WrongQuery }
  class Shy { size = 1; private send() { return true; } }
  class Rows { private rows = []; *[Symbol.iterator]() { yield 1; } }
  type Fake = { size: number; send(): boolean };`;

type Row = [expected: boolean, ...types: string[]];
const QUESTIONS: Record<"isPlatformType" | "isSameClass" | "fitsPublicly", Row[]> = {
  isPlatformType: [
    [true, "Set<Settings>"],
    [true, "Date | undefined"],
    [true, "EventEmitter"],
    [true, "Readonly<Date>"],
    [false, "Readonly<Settings>"],
    [false, "Registry"],
    [false, "Client"],
    [false, "Date | Settings"],
    [false, "string"],
  ],
  isSameClass: [
    [true, "Repo<string>", "Repo<unknown>"],
    [true, "Mailer | null", "Mailer | undefined"],
    [true, "Map<string, number>", "Map<string, number>"],
    [false, "Registry", "Map<string, number>"],
    [false, "UserRepo", "Repo<string>"],
    [false, "Repo<string>", "Settings"],
    [false, "Settings", "Settings"],
    [false, "Mailer | Query", "Mailer"],
  ],
  fitsPublicly: [
    [true, "Fake", "Mailer"],
    [true, "Fake | undefined", "Mailer | undefined"],
    [true, "Fake & Settings", "Mailer & Settings"],
    [true, "{ send(): void }", "Client"],
    [true, "FakeQuery", "Query"],
    [true, "Pick<Rows, typeof Symbol.iterator>", "Rows"],
    [false, "Settings", "Rows"],
    [false, "WrongQuery", "Query"],
    [false, "Fake", "Mailer & Settings"],
    [false, "Fake | undefined", "Mailer"],
    [false, "Partial<Fake>", "Mailer"],
    [false, "Fake & { label: number }", "Mailer"],
    [false, "{ size: number }", "Mailer"],
    [false, "{ size: number; send(): string }", "Mailer"],
    [false, "Shy", "Mailer"],
    [false, "string", "number"],
  ],
};

const WRITTEN = [...new Set(Object.values(QUESTIONS).flatMap((rows) => rows.flatMap(([, ...types]) => types)))];
const SOURCE = `${DECLARATIONS}
  @Configuration class App { ${WRITTEN.map((type, index) => `@Bean b${index}(): ${type} { return null!; }`).join("\n")} }
  createContainer(App);`;

for (const version of ["6.0", "7.1"] as const) {
  describe(`the type oracle on TypeScript ${version}`, () => {
    let project: NativeProject | undefined;
    let oracle: TypeOracle;
    let typeOf: (written: string) => Type;

    before(() => {
      if (version === "7.1") {
        const directory = makeProject({ ...projectFiles(), ...NODE_TYPES, "src/main.ts": IMPORTS + SOURCE });
        const native = loadNative((entry) => createRequire(__filename)(`${COMPILERS[version]}/${entry}`));
        project = new NativeProject(native, path.join(directory, "tsconfig.json"), { built: new Map() });
      }
      const { types, containers } = project?.analysis() ?? analyseSource(SOURCE, NODE_TYPES);
      const beans = containers[0].graph.nodes.map(({ bean }) => bean);
      oracle = types;
      typeOf = (written) => beans.find(({ name }) => name === `b${WRITTEN.indexOf(written)}`)!.type!.returned;
    });
    after(() => project?.close());

    for (const [question, rows] of Object.entries(QUESTIONS)) {
      it(`answers ${question}`, () => {
        const ask = oracle[question as keyof typeof QUESTIONS] as (...types: Type[]) => boolean;
        expect(WRITTEN.filter((written) => oracle.isError(typeOf(written)))).to.deep.equal([]);
        expect(rows.map(([, ...types]) => [ask(...types.map(typeOf)), ...types])).to.deep.equal(rows);
      });
    }
  });
}
