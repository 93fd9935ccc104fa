// What the plugin's options and components change about the warnings, and the fixes that findings carry.
// The fixtures have each warning's own cases.
import path from "node:path";
import { expect } from "chai";
import ts from "typescript";
import type { Place } from "../../../transformer/diagnostics.js";
import { analyseProgram } from "../../../transformer/project/classic/program.js";
import { projectFiles } from "../../support/compile.js";
import { expectMarks, IMPORTS } from "../../support/marks.js";
import { makeProject } from "../../support/workspace.js";

describe("the plugin option 'scopes'", () => {
  const program = (tenantHolds: string, requestHolds: string, views = "") => `
    class Db { view() { return new Db(); } close() {} }
    @Configuration class App {
      @Bean @Scope("request") user() { return new Db(); }
      @Bean @Scope("tenant") plan() { return {}; }
      @Bean @Scope("prototype") both() { return [this.plan(), this.user()]; }
      @Bean @Scope("tenant") audit() { return [this.both()]; } ${tenantHolds}
      @Bean @Scope("request") bill() { return [this.both()]; } ${requestHolds}
      @Bean @Scope("tenant") view(user: Provider<Db>) { return user().view(); } ${views}
    }
    declare const scope: BeanScope;
    createContainer(App, { scopes: { tenant: scope, request: scope } });`;
  const [captive, crossed, shared] = [
    "// error: captive-dependency",
    "// warning: crossed-scopes",
    "// warning: shared-destroyer",
  ];

  it("makes it an error for the longer scope to hold the shorter", async () => {
    const messages = await expectMarks(program(captive, ""), { plugin: { scopes: ["tenant", "job", "request"] } });
    expect(messages).to.include(
      "The 'tenant' bean 'audit' would hold on to one 'user' after its 'request' context has ended.",
    );
    expect(messages).to.include("Path: audit → both → user");
    await expectMarks(program("", captive, shared), { plugin: { scopes: ["request", "tenant"] } });
  });

  it("settles nothing about a scope that it leaves out", () =>
    expectMarks(program(crossed, crossed, shared), { plugin: { scopes: ["tenant"] } }));
});

describe("missing-under-profile", () => {
  const program = (options: string, mark = "") => `
    class Vault { secret = "" }
    declare const profiles: string[], beans: Record<string, unknown>;
    @Configuration class App {
      @Bean @Profile("prod") mailer(vault: Vault) { return [vault]; } ${mark}
      @Bean @Profile("dev") inbox() { return []; }
    }
    ${options && `createContainer(App, ${options});`}`;

  it("gives way to the exact check, where the profiles are known", async () => {
    await expectMarks(program("{ profiles }", "// error: missing-bean"), { plugin: { profiles: [["prod"]] } });
    await expectMarks(program("{ profiles }"), { plugin: { profiles: [["dev"]] } });
    await expectMarks(program(`{ profiles: ["dev"] }`));
  });

  it("says nothing where others may supply the bean", async () => {
    await expectMarks(program("{ profiles, beans }"));
    await expectMarks(program(""));
  });

  it("covers a bean that only some profiles replace", () =>
    expectMarks(`
      class Vault { secret = "" }
      @Configuration class App { @Bean mailer(vault: Vault): unknown { return vault; } } // warning: missing-under-profile
      @Configuration class Tests { @Bean({ override: true }) @Profile("test") mailer() { return 1; } }
      export const make = (profiles: string[]) => createContainer([App, Tests], { profiles });`));
});

describe("unclosed-bean", () => {
  it("speaks of a class that is in no container, as in a library", () =>
    expectMarks(`
      class Pool { end() {} }
      @Configuration export class Library {
        @Bean pool() { return new Pool(); } // warning: unclosed-bean
        @Bean alias(given: Pool) { return given; }
      }`));
});

describe("components and autowire", () => {
  it("draw the same warnings, where the configuration names the class", async () => {
    const messages = await expectMarks(`
      class Pool { end() {} }
      class Cache { quit() {} }
      class Vault { secret = "" }
      class Mailer { constructor(vault: Vault) {} }
      class User { name = "" }
      class Audit { constructor(user: User) {} }
      @Configuration
      @Components(
        Pool, // warning: unclosed-bean
        // beanwire-ignore unclosed-bean
        Cache,
      )
      class App {
        @Bean replica() { return autowire(Pool); } // warning: unclosed-bean
        @Bean @Scope("request") user() { return new User(); }
        @Bean @Scope("prototype") audit(topic: string) { return autowire(Audit); }
        @Bean @Scope("tenant") report() { return this.audit("sales"); } // warning: crossed-scopes
        @Bean @Profile("eu") @Scope("prototype") sender(from: string) { return autowire(Mailer); } // warning: missing-under-profile
      }
      @Configuration @Profile("prod") @Components(Mailer) class Prod {} // warning: missing-under-profile
      declare const scope: BeanScope, profiles: string[];
      createContainer([App, Prod], { profiles, scopes: { request: scope, tenant: scope } });`);
    expect(messages).to.include(`Declare it as @Bean({ destroy: "end" }) pool() { return autowire(Pool); }`);
  });
});

describe("the fixes of a finding", () => {
  const source = `
    class Db { view() { return new Db(); } close() {} }
    class Pool { view() { return new Pool(); } end() {} }
    declare const request: BeanScope;
    @Configuration class App {
      @Bean session() { return { end() {}, release() {} }; }
      @Bean({ destroy: "end" }) pool() { return new Pool(); }
      @Bean poolView() { return this.pool().view(); }
      @Bean db() { return new Db(); }
      @Bean @Scope("request") view() { return this.db().view(); }
      @Bean @Scope("reqest") cart() { return {}; }
      @Bean @Profile("production") mailer() { return {}; }
      @Bean port(): number { return 80; }
      @Bean host() { return "localhost"; }
    }
    @Configuration class Tests {
      @Bean("port") anyPort() { return 0; }
      @Bean("host") noHost() { return false; }
    }
    createContainer([App, Tests], { scopes: { request }, profiles: ["prodution"], beans: { mailr: {} } });`;

  it("are those that are sure", () => {
    const directory = makeProject({ ...projectFiles(), "src/main.ts": IMPORTS + source });
    const { options } = ts.convertCompilerOptionsFromJson(projectFiles()["tsconfig.json"].compilerOptions, directory);
    const program = ts.createProgram([path.join(directory, "src/main.ts")], options);
    const withText = (key: string, value: Place) =>
      key === "bean" || key === "place" ? value.file.text.slice(value.start, value.start + value.length) : value;
    const found = analyseProgram(ts, program, {}).diagnostics.map(({ rule, fixes = [] }) => [rule, ...fixes]);
    expect(JSON.parse(JSON.stringify(found, withText))).to.deep.equal([
      [
        "unclosed-bean",
        { kind: "destroy", bean: "session", method: "release" },
        { kind: "destroy", bean: "session", method: false },
      ],
      ["unclosed-bean", { kind: "destroy", bean: "poolView", method: false }],
      ["shared-destroyer", { kind: "destroy", bean: "view", method: false }],
      ["unknown-scope", { kind: "respell", place: `@Scope("reqest")`, wrong: "reqest", right: "request" }],
      ["duplicate-bean", { kind: "override", bean: "anyPort" }],
      ["duplicate-bean"],
      ["unknown-profile", { kind: "respell", place: `"prodution"`, wrong: "prodution", right: "production" }],
      ["unused-entry", { kind: "respell", place: "mailr: {}", wrong: "mailr", right: "mailer" }],
    ]);
  });
});
