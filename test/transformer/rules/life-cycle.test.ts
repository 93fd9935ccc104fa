// The rules about hooks, inferred destroyers and what a lazy singleton reads.
import { expect } from "chai";
import type { Version } from "../../support/compile.js";
import { expectMarks } from "../../support/marks.js";

for (const version of ["6.0", "7.1"] as Version[]) {
  const check = (source: string) =>
    expectMarks(`import type { Lifecycle, Outcome } from "beanwire"; ${source}`, {
      version,
      compilerOptions: { lib: ["ES2022", "ESNext.Disposable"] },
    });

  describe(`life-cycle rules on TypeScript ${version}`, () => {
    it("refuse a hook that cannot be called, or that is on no eager singleton", async () => {
      const messages = await check(`
        class Worker implements Lifecycle { start() {} stop() {} run(times: number) {} }
        class Consumer extends Worker {}
        class Shared extends Worker {}
        @Configuration @Lazy @Components(Consumer, Shared) class Later {} // error: invalid-option
        @Configuration @Import(Later) @Components(Shared) class App {
          @Bean @Lazy lazy() { return new Worker(); } // error: invalid-option
          @Bean @Lazy hidden(): object { return new Worker(); } // error: invalid-option
          @Bean({ stop: () => {} }) @Scope("prototype") each() { return 1; } // error: invalid-option
          @Bean({ start: false }) @Scope("job") half() { return new Worker(); } // error: invalid-option
          @Bean({ start: false, stop: false }) @Scope("job") manual() { return new Worker(); }
          @Bean({ start: "strat" }) misspelt() { return new Worker(); } // error: invalid-option
          @Bean({ start: "run" }) needsArgument() { return new Worker(); } // error: invalid-option
          @Bean({ stop: (text: string) => text }) misfit() { return 1; } // error: invalid-option
          @Bean({ start: async () => {} }) synchronous() { return 1; }
        }
        declare const job: BeanScope;
        createContainer(App, { scopes: { job } });`);
      expect(messages).to.include("The bean 'lazy' is a Lifecycle, but it is lazy.");
      expect(messages).to.include("The bean 'each' has a start or stop hook, but it has the scope 'prototype'.");
      expect(messages).to.include("List it in a configuration that is not @Lazy.");
      expect(messages).to.include("Write start: (bean) => bean.run(…).");
    });

    it("let a destroy function require only the bean and an Outcome", () =>
      check(`
        const drop = (name: string, force: boolean) => {};
        const dropGently = (name: string, force?: boolean) => {};
        @Configuration class App {
          @Bean({ destroy: drop }) a() { return ""; } // error: invalid-option
          @Bean({ destroy: dropGently }) b() { return ""; }
          @Bean({ destroy: (name, { failed }) => failed }) c() { return ""; }
        }`));

    it("take a stop hook for closing a bean", () =>
      check(`
        class Client { disconnect() {} }
        class Consumer extends Client implements Lifecycle { start() {} stop() { this.disconnect(); } }
        @Configuration @Components(Consumer) class App {
          @Bean({ stop: "disconnect" }) stopped() { return new Client(); }
          @Bean({ start: () => {} }) started() { return new Client(); } // warning: unclosed-bean
        }`));

    it("warn of Nest's hooks that nothing calls", async () => {
      const messages = await check(`
        class Base { onModuleInit() {} }
        class Cache extends Base { onModuleDestroy() {} }
        class Derived extends Base { override onModuleInit() { super.onModuleInit(); } }
        class Adapted implements Lifecycle { onModuleInit() {} start() { this.onModuleInit(); } stop() {} }
        class Called { onApplicationBootstrap() {} }
        class Exported { onModuleInit() {} }
        class Pool { onModuleDestroy() {} }
        class Replaced { onModuleInit() {} }
        @Configuration
        @Components(Cache) // warning: ignored-hook
        @Components(Pool) // warning: ignored-hook
        @Components(Adapted, Exported, Replaced)
        class App {
          @Bean hidden(): object { return autowire(Cache); } // warning: ignored-hook
          @Bean({ init: "onModuleInit" }) half() { return new Cache(); } // warning: ignored-hook
          @Bean({ start: "onModuleInit", destroy: false }) named() { return new Cache(); }
          @Bean derived() { return new Derived(); } // warning: ignored-hook
          @Bean({ start: (bean: Called) => bean.onApplicationBootstrap() }) called() { return new Called(); }
          @Bean({ override: true, init: "onModuleInit" }) replaced() { return new Replaced(); }
          @Bean alias() { return this.named(); }
        }
        const app = createContainer(App);
        export const provider = { provide: Exported, useFactory: () => app.get(Exported) };`);
      expect(messages).to.include("Nothing calls onModuleInit() or onModuleDestroy() of Cache");
      expect(messages).to.include(
        'Declare it as @Bean({ init: "onModuleInit", destroy: "onModuleDestroy" }) cache() { return autowire(Cache); }.\n  Or let the class implement Lifecycle',
      );
      expect(messages).to.include("pool() { return autowire(Pool); }.\n  Or rename the method to close()");
      expect(messages).to.include('Write @Bean({ init: "onModuleInit", destroy: "onModuleDestroy" }).');
    });

    it("do not advise editing an installed class", async () => {
      const messages = await expectMarks(
        {
          "health.d.ts": "export declare class Health { beforeApplicationShutdown(): void }",
          "main.ts": `import { Health } from "./health.js"; @Configuration @Components(Health) class App {} // warning: ignored-hook`,
        },
        { version },
      );
      expect(messages).to.include('@Bean({ stop: "beforeApplicationShutdown" }) health()').and.not.include("Or ");
    });

    it("trust a post-processor to call Nest's hooks", () =>
      check(`
        class Cache { onModuleInit() {} }
        @Configuration @Components(Cache) class App {
          @Bean static hooks() { return { postProcessAfterInitialization: (bean: any) => void bean.onModuleInit?.() }; }
        }`));

    it("warn of a Lifecycle on only some paths of a method", () =>
      check(`
        class Smtp implements Lifecycle { start() {} stop() {} }
        class Silent {}
        declare const flag: boolean;
        @Configuration class App {
          @Bean mixed(): object { return flag ? new Smtp() : new Silent(); } // warning: ignored-hook
          @Bean optional(): object | undefined { return flag ? new Smtp() : undefined; }
          @Bean({ start: () => {} }) byHand(): object { return flag ? new Smtp() : new Silent(); }
        }`));

    it("warn of a method that takes an Outcome and is no destroyer", () =>
      check(`
        class Transaction { finish(outcome: Outcome) {} }
        class Closing extends Transaction { close(outcome: Outcome) { this.finish(outcome); } }
        @Configuration class App {
          @Bean @Scope("job") forgotten() { return new Transaction(); } // warning: ignored-hook
          @Bean({ destroy: "finish" }) @Scope("job") named() { return new Transaction(); }
          @Bean @Scope("job") alias() { return this.named(); }
          @Bean @Scope("job") closing() { return new Closing(); }
          @Bean reporter() { return new Transaction(); }
        }`));

    it("doubt an inferred destroyer that is not public or declares a parameter", async () => {
      const messages = await check(`
        class Tickets { close(filter?: { id: number }) {} }
        class Admin { private shutdown() {} run() { this.shutdown(); } }
        class Base { protected close = () => {}; }
        class Derived extends Base {}
        class Strict { close(id: number) {} }
        class Plain { close(this: Plain) {} static shutdown(now?: boolean) {} }
        class Disposing extends Tickets { [Symbol.dispose]() {} }
        class Transaction { close(outcome: Outcome) {} }
        declare function makeTickets(): Tickets;
        @Configuration
        @Components(Tickets) // warning: guessed-destroyer
        @Components(Admin) // warning: guessed-destroyer
        @Components(Plain, Disposing, Transaction)
        class App {
          @Bean derived() { return new Derived(); } // warning: guessed-destroyer
          @Bean hidden(): object { return new Strict(); } // warning: guessed-destroyer
          @Bean made() { return makeTickets(); } // warning: guessed-destroyer
          @Bean shown() { return new Strict(); } // warning: unclosed-bean
          @Bean hiddenOutcome(): object { return new Transaction(); }
          @Bean({ destroy: "close" }) named() { return new Tickets(); }
          @Bean({ destroy: false }) spared() { return new Tickets(); }
          @Bean alias() { return this.spared(); }
          @Bean @Scope("prototype") each() { return new Tickets(); }
        }`);
      expect(messages).to.include(
        "call Admin.shutdown() to destroy the bean 'admin', only because of its name. But it is private.",
      );
    });

    it("warn of a wrapper that closes a bean which the container closes too", async () => {
      const messages = await check(`
        class Store { close() {} flush() {} }
        class Traced { constructor(readonly store: Store) {} close() { this.store.close(); } }
        class Assigned { #inner: Store; constructor(label: string, store: Store) { this.#inner = store; } async [Symbol.asyncDispose]() { await this.#inner?.close(); } }
        class Derived extends Assigned { constructor(store: Store) { super("derived", store); } }
        class Flushing { constructor(readonly store: Store) {} close() { this.store.flush(); } }
        @Configuration
        @Components(Traced) // warning: shared-destroyer
        @Components(Flushing)
        class App {
          @Bean @Primary store() { return new Store(); }
          @Bean({ destroy: false }) spared() { return new Store(); }
          @Bean @Scope("prototype") each() { return new Store(); }
          @Bean autowired(): object { return autowire(Traced); } // warning: shared-destroyer
          @Bean called() { return new Assigned("called", this.store()); } // warning: shared-destroyer
          @Bean derived(store: Store) { return new Derived(store); } // warning: shared-destroyer
          @Bean literal(store: Store) { return { close: () => store.close() }; } // warning: shared-destroyer
          @Bean ofSpared() { return autowire(Traced, { store: this.spared() }); }
          @Bean ofPrototype() { return new Traced(this.each()); }
          @Bean ofItsOwn() { const store = new Store(); return new Traced(store); }
          @Bean({ destroy: false }) decided() { return autowire(Traced); }
        }
        createContainer(App);`);
      expect(messages).to.match(
        /The destroyer of the bean 'traced' calls close\(\) on 'store' \(.*\), which the container/,
      );
    });

    it("leave a decorator alone, since the container neither starts nor destroys it", () =>
      check(`
        interface Store { close(): void }
        class FileStore implements Store { close() {} }
        class Traced implements Store, Lifecycle {
          constructor(readonly inner: Store) {}
          close(force?: boolean) { this.inner.close(); }
          start() {}
          stop() {}
        }
        @Configuration class App {
          @Bean @Lazy store(): Store { return new FileStore(); }
          @Bean({ decorates: true }) traced(store: Store): Store { return new Traced(store); }
        }
        createContainer(App);`));

    it("follow an argument that stands after an object parameter", () =>
      check(`
        interface Tenant { id: string }
        class Store { close() {} }
        class Keys { id: string; constructor({ store }: { store: Store; port?: number }, tenant: Tenant) { this.id = tenant.id; } }
        class Holder { constructor(readonly needs: { tenant: Tenant; store: Store }) { needs.store.toString(); } }
        @Configuration @Lazy @Components(Store, Holder) class App {
          @Bean @Scope("request", { proxy: true }) tenant(): Tenant { return { id: "" }; }
          @Bean keys() { return autowire(Keys); } // warning: crossed-scopes
          @Bean held() { return [autowire(Holder)]; }
        }
        declare const request: BeanScope;
        createContainer(App, { scopes: { request } });`));

    it("warn of a lazy singleton that reads a scoped proxy while it is made", async () => {
      const messages = await check(`
        interface Tenant { id: string }
        class Keys { prefix: string; constructor(tenant: Tenant) { this.prefix = tenant.id; } }
        class Field { constructor(readonly tenant: Tenant) { const { id } = this.tenant; } }
        class Inherited extends Keys {}
        class Initialised { constructor(readonly tenant: Tenant) {} ids = [0].map(() => this.tenant.id); }
        class Holder {
          current = () => this.tenant.id;
          constructor(readonly tenant: Tenant) { setTimeout(() => tenant.id, 1); [{ id: "" }].map((tenant) => tenant.id); }
          id() { return this.tenant.id; }
        }
        @Configuration @Lazy
        @Components(Field) // warning: crossed-scopes
        @Components(Initialised) // warning: crossed-scopes
        @Components(Holder)
        class App {
          @Bean @Scope("request", { proxy: true }) @Primary tenant(): Tenant { return { id: "" }; }
          @Bean fixed(): Tenant { return { id: "" }; }
          @Bean autowired() { return autowire(Keys); } // warning: crossed-scopes
          @Bean constructed(tenant: Tenant) { return [new Inherited(tenant)]; } // warning: crossed-scopes
          @Bean async taken(tenant: Tenant) { await 1; return tenant.id; } // warning: crossed-scopes
          @Bean called() { const tenant = this.tenant(); return [1].map(() => tenant["id"]); } // warning: crossed-scopes
          @Bean later(tenant: Tenant) { return () => new Keys(tenant).prefix + tenant.id; }
          @Bean unscoped() { return new Keys(this.fixed()); }
          @Bean @Scope("request") scoped() { return autowire(Keys); }
        }
        declare const request: BeanScope;
        createContainer(App, { scopes: { request } });`);
      expect(messages).to.include(
        "The lazy singleton 'taken' reads the proxy of the 'request' bean 'tenant' while it is made.",
      );
    });
  });
}
