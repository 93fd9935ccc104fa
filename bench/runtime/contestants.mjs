// Each contestant writes the source that wires a graph, the way its own documentation does.
//   imports   the module's first lines
//   declare   top-level code for a graph, after its service classes
//   create    the body of an async function that leaves every singleton made, in `app`
//   get       an expression for a bean
//   call      an expression that reaches the root bean by calling methods, where that is the way
//   getByType the same by its type, where there is such a way
//   only      the kinds of work that it takes part in, if not all
//   request   statements that open a scope, set `result` to the root bean and close the scope

const list = (items, write, separator = "\n") => items.map(write).join(separator);
const keysOf = ({ needs }) => JSON.stringify(needs.map(({ name }) => name));
const having = (beans, lifetime) => beans.filter((bean) => bean.lifetime === lifetime);
const unscoped = (beans) => beans.filter(({ lifetime }) => lifetime !== "scoped");
const getAll = (beans, method) =>
  `for (const name of ${JSON.stringify(having(beans, "singleton").map(({ name }) => name))}) app.${method}(name);`;

/** What `tsc` emits for `@injectable() class { constructor(@inject("name") …) }`. */
const decorate = ({ type, needs }, classDecorator, parameterDecorator) =>
  `Reflect.defineMetadata("design:paramtypes", [${list(needs, (each) => each.type, ", ")}], ${type}); ` +
  list(needs, ({ name }, index) => `${parameterDecorator}("${name}")(${type}, undefined, ${index}); `, "") +
  `${classDecorator}(${type});`;

const byHand = {
  imports: "",
  declare({ prefix, beans }) {
    const method = ({ name, type, lifetime, needs }) => {
      const isScoped = lifetime === "scoped";
      const made = `new ${type}(${list(needs, (each) => `this.${each.name}(${each.lifetime === "scoped" ? "scope" : ""})`, ", ")})`;
      const store = { singleton: `this.the${name} ??= `, scoped: `scope.${name} ??= `, prototype: "" }[lifetime];
      return `  ${name}(${isScoped ? "scope" : ""}) { return ${store}${made}; }`;
    };
    return `class Wiring${prefix} {\n${list(beans, method)}\n  use() { return this.${beans.at(-1).name}(); }\n}`;
  },
  create: ({ prefix, beans }) =>
    `const app = new Wiring${prefix}(); for (const name of ${JSON.stringify(having(beans, "singleton").map(({ name }) => name))}) app[name]();`,
  call: "app.use()",
  get: ({ name }) => `app.${name}()`,
  request: ({ root }) => `result = app.${root.name}({}); await undefined;`,
};

const beanwire = {
  isTypeScript: true,
  imports: `import { Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";`,
  declare({ beans, root }) {
    const parametersOf = ({ needs, group }) => needs.filter((each) => each.group !== group);
    const method = (bean) => {
      const scope = { singleton: "", prototype: `@Scope("prototype") `, scoped: `@Scope("request") ` }[bean.lifetime];
      const argument = (each) =>
        each.group === bean.group ? `this.${each.name}(${parametersOf(each).length ? "null!" : ""})` : each.name;
      const parameters = list(parametersOf(bean), ({ name, type }) => `${name}: ${type}`, ", ");
      return `  @Bean ${scope}${bean.name}(${parameters}): ${bean.type} { return new ${bean.type}(${list(bean.needs, argument, ", ")}); }`;
    };
    return list([...new Set(beans.map(({ group }) => group))], (group) => {
      const use = group === root.group && !parametersOf(root).length ? `\n  use() { return this.${root.name}(); }` : "";
      return `@Configuration class ${group} {\n${list(
        beans.filter((bean) => bean.group === group),
        method,
      )}${use}\n}`;
    });
  },
  create: ({ beans, root }) => `let context: ScopeContext | undefined;
    const scopes = { request: { current: () => context } };
    const app = await createContainer([${[...new Set(beans.map(({ group }) => group))]}], { scopes }).start();
    const config: any = app.get(${root.group});`,
  call: "config.use()",
  get: ({ name }) => `app.get("${name}")`,
  getByType: ({ type }) => `app.get<${type}>()`,
  request: ({ root }) => `context = new ScopeContext(); result = app.get("${root.name}"); await context.close();`,
};

const components = {
  isTypeScript: true,
  only: ["cold"],
  imports: `import { Components, Configuration, createContainer } from "beanwire";`,
  declare: ({ beans }) => `@Configuration @Components(${list(beans, ({ type }) => type, ", ")}) class Config {}`,
  create: () => "const app = await createContainer(Config).start();",
  get: beanwire.get,
};

const inferdi = (options) => ({
  imports: `import { Container } from "@inferdi/inferdi";`,
  create({ beans }) {
    const kinds = { singleton: "singleton", prototype: "transient", scoped: "scoped" };
    const register = (bean) =>
      `app.registerClass("${bean.name}", ${bean.type}, ${keysOf(bean)}, "${kinds[bean.lifetime]}");`;
    return `const app = new Container(${options});\n${list(beans, register)}\n${getAll(beans, "get")}`;
  },
  get: ({ name }) => `app.get("${name}")`,
  request: ({ root }) => `const scope = app.createScope(); result = scope.get("${root.name}"); await scope.dispose();`,
});

const inferdiFactories = {
  ...inferdi(""),
  only: ["cold"],
  create({ beans }) {
    const register = ({ name, type, needs }) =>
      `app.registerFactory("${name}", (c) => new ${type}(${list(needs, (each) => `c.get("${each.name}")`, ", ")}));`;
    return `const app = new Container();\n${list(beans, register)}\n${getAll(beans, "get")}`;
  },
};

const inversify = (options) => {
  const bind =
    (container) =>
    ({ name, type, lifetime }) =>
      `${container}.bind("${name}").to(${type}).${lifetime === "prototype" ? "inTransientScope" : "inSingletonScope"}();`;
  return {
    imports: `import "reflect-metadata";\nimport { Container, inject, injectable } from "inversify";`,
    declare: ({ beans }) => list(beans, (bean) => decorate(bean, "injectable()", "inject")),
    create: ({ beans }) =>
      `const app = new Container({ ${options} });\n${list(unscoped(beans), bind("app"))}\n${getAll(beans, "get")}`,
    get: ({ name }) => `app.get("${name}")`,
    // Its own "request" scope lasts one `get`, so a context is a child container.
    request: ({ beans, root }) => `const scope = new Container({ parent: app, ${options} });
      ${list(having(beans, "scoped"), bind("scope"))}
      result = scope.get("${root.name}"); await scope.unbindAllAsync();`,
  };
};

const awilix = {
  imports: `import { asClass, createContainer, InjectionMode } from "awilix";`,
  create({ beans }) {
    const lifetimes = { singleton: "singleton", prototype: "transient", scoped: "scoped" };
    return `const app = createContainer({ injectionMode: InjectionMode.CLASSIC });
      app.register({\n${list(beans, ({ name, type, lifetime }) => `${name}: asClass(${type}).${lifetimes[lifetime]}(),`)}\n});
      ${getAll(beans, "resolve")}`;
  },
  get: ({ name }) => `app.resolve("${name}")`,
  request: ({ root }) =>
    `const scope = app.createScope(); result = scope.resolve("${root.name}"); await scope.dispose();`,
};

const provide =
  (injector) =>
  ({ name, type, lifetime }) =>
    `${injector} = ${injector}.provideClass("${name}", ${type}, Scope.${lifetime === "prototype" ? "Transient" : "Singleton"});`;
const typedInject = {
  imports: `import { createInjector, Scope } from "typed-inject";`,
  declare: ({ beans }) => list(beans, (bean) => `${bean.type}.inject = ${keysOf(bean)};`),
  create: ({ beans }) =>
    `let app = createInjector();\n${list(unscoped(beans), provide("app"))}\n${getAll(beans, "resolve")}`,
  get: ({ name }) => `app.resolve("${name}")`,
  request: ({ beans, root }) => `const child = app.createChildInjector(); let scope = child;
    ${list(having(beans, "scoped"), provide("scope"))}
    result = scope.resolve("${root.name}"); await child.dispose();`,
};

const tsyringe = {
  imports: `import "reflect-metadata";\nimport { container, inject, injectable, Lifecycle } from "tsyringe";`,
  declare: ({ beans }) => list(beans, (bean) => decorate(bean, "injectable()", "inject")),
  create({ beans }) {
    const lifecycles = { singleton: "Singleton", prototype: "Transient", scoped: "ContainerScoped" };
    const register = ({ name, type, lifetime }) =>
      `app.register("${name}", { useClass: ${type} }, { lifecycle: Lifecycle.${lifecycles[lifetime]} });`;
    return `const app = container.createChildContainer();\n${list(beans, register)}\n${getAll(beans, "resolve")}`;
  },
  get: ({ name }) => `app.resolve("${name}")`,
  request: ({ root }) =>
    `const scope = app.createChildContainer(); result = scope.resolve("${root.name}"); await scope.dispose();`,
};

const nest = {
  imports: `import "reflect-metadata";
import { Inject, Injectable, Module, Scope } from "@nestjs/common";
import { ContextIdFactory, NestFactory } from "@nestjs/core";`,
  declare({ prefix, beans }) {
    const scopes = { singleton: "DEFAULT", prototype: "TRANSIENT", scoped: "REQUEST" };
    return `${list(beans, (bean) => decorate(bean, `Injectable({ scope: Scope.${scopes[bean.lifetime]} })`, "Inject"))}
      class Module${prefix} {}
      Module({ providers: [${list(beans, ({ name, type }) => `{ provide: "${name}", useClass: ${type} }`, ", ")}] })(Module${prefix});`;
  },
  create: ({ prefix }) => `const app = await NestFactory.createApplicationContext(Module${prefix}, { logger: false });`,
  get: ({ name, lifetime }) => (lifetime === "singleton" ? `app.get("${name}")` : `await app.resolve("${name}")`),
  request: ({ root }) => `result = await app.resolve("${root.name}", ContextIdFactory.create());`,
};

export const OURS = "beanwire";
export const OUR_COMPONENTS = "beanwire (components)";
export const BY_HAND = "by hand";
/** The one peer that is given a function for each bean, as bean methods are. The others are given classes. */
export const FACTORIES = "@inferdi/inferdi (factories)";
export const CONTESTANTS = {
  [BY_HAND]: byHand,
  [OURS]: beanwire,
  [OUR_COMPONENTS]: components,
  [FACTORIES]: inferdiFactories,
  "@inferdi/inferdi": inferdi(""),
  "@inferdi/inferdi (strict: false)": inferdi("{ strict: false }"),
  inversify: inversify(""),
  "inversify (jitless: false)": inversify("jitless: false"),
  awilix,
  "typed-inject": typedInject,
  tsyringe,
  "@nestjs/core": nest,
};
