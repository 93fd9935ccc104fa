// Random bean graphs that are valid, and their source code.
import fc from "fast-check";

const edgesOf = (...kinds) =>
  fc.array(
    fc.record({
      to: fc.nat(),
      kind: fc.constantFrom(...kinds),
      /** A closure asks the container for the type, in place of calling the method. */
      byType: fc.boolean(),
    }),
    { maxLength: 3 },
  );
const ANY_BEAN = {
  scope: fc.constantFrom("singleton", "singleton", "singleton", "prototype", "request", "proxy"),
  lazy: fc.boolean(),
  async: fc.constantFrom(false, false, true),
  destroyed: fc.constantFrom(true, true, true, false),
  /** A condition that holds, which only start() can know. */
  conditional: fc.constantFrom(false, false, false, true),
  hooked: fc.constantFrom(true, true, false),
  hasInit: fc.constantFrom(true, true, true, false),
  position: fc.nat(100),
  edges: edgesOf("call", "sometimes", "parameter", "dependsOn", "provider", "closure"),
};
/** The runtime has short paths for a singleton that has only parameters, and for a prototype that has only a body. */
const PLAIN_BEAN = {
  ...ANY_BEAN,
  scope: fc.constantFrom("singleton", "singleton", "prototype"),
  async: fc.constant(false),
  conditional: fc.constant(false),
  hasInit: fc.constant(false),
  edges: fc.oneof(edgesOf("parameter"), edgesOf("parameter", "call")),
};

const isCall = (kind) => kind === "call" || kind === "sometimes";
export const isLater = ({ kind, to }) => kind === "provider" || kind === "closure" || to.scope === "proxy";
export const isEager = ({ scope, lazy }) => scope === "singleton" && !lazy;

/** The kind of edge nearest to the one drawn that the rules allow. */
function allowedKind(from, to, kind) {
  if (to.scope === "proxy") return kind === "dependsOn" || isCall(kind) ? "call" : kind;
  if (from.scope === "singleton" && to.needsContext && kind !== "closure") kind = "provider";
  if (!to.async) return kind;
  const canWait = kind !== "provider" && (from.async || (!isCall(kind) && isEager(to)));
  return canWait ? kind : "closure";
}

/** A bean uses only those before it, so there is no cycle. They are declared in another order. */
function connect(drawn) {
  const beans = [];
  for (const [index, each] of drawn.entries()) {
    const from = { ...each, name: `b${index}`, async: each.async && each.scope !== "proxy" };
    from.hooked &&= isEager(from);
    const edges = (index ? each.edges : []).map(({ to, kind, byType }) => ({
      byType,
      to: beans[to % index],
      kind: allowedKind(from, beans[to % index], kind),
    }));
    const needsContext = from.scope === "request" || edges.some((used) => !isLater(used) && used.to.needsContext);
    beans.push({ ...from, edges, needsContext });
  }
  return beans.sort((a, b) => a.position - b.position);
}

const graphsOf = (bean) => fc.array(bean, { minLength: 3, maxLength: 12, size: "max" }).map(connect);
export const graphs = graphsOf(fc.record(ANY_BEAN));
export const mostlyPlainGraphs = graphsOf(
  fc.oneof({ arbitrary: fc.record(PLAIN_BEAN), weight: 3 }, { arbitrary: fc.record(ANY_BEAN), weight: 1 }),
);

const parametersOf = ({ edges }) => edges.filter(({ kind }) => kind === "parameter" || kind === "provider");
const typeOf = ({ name }) => name.toUpperCase();

function printBean(from) {
  const { name, scope, edges } = from;
  const parameters = parametersOf(from);
  const valueOf = (used) => {
    const { kind, to } = used;
    if (parameters.includes(used)) return `p${parameters.indexOf(used)}!${kind === "provider" ? "()" : ""}`;
    if (kind === "closure" && used.byType) return `app.get<${to.async ? `Promise<${typeOf(to)}>` : typeOf(to)}>()`;
    // A prototype would take blank arguments as given, so its parameters are optional instead.
    const blanks = to.scope === "prototype" ? [] : parametersOf(to).map(() => "null!");
    const call = `${to.async && isCall(kind) ? "await " : ""}this.${to.name}(${blanks.join(", ")})`;
    return kind === "sometimes" ? `world.sometimes() && ${call}` : call;
  };
  const now = edges.filter((used) => used.kind !== "dependsOn" && !isLater(used)).map(valueOf);
  const later = edges.filter(isLater).map((used) => `() => ${valueOf(used)}`);
  const options = [
    ...(from.hasInit ? ['init: "init"'] : []),
    ...(from.hooked ? ['start: "start", stop: "stop"'] : []),
    ...(from.destroyed ? [] : ["destroy: false"]),
  ];
  const decorators = [
    `@Bean({ ${options.join(", ")} })`,
    scope === "proxy" ? `@Scope("request", { proxy: true })` : `@Scope("${scope}")`,
    `@Lazy(${from.lazy})`,
    ...(from.conditional ? ["@Conditional(() => true)"] : []),
    ...edges.filter(({ kind }) => kind === "dependsOn").map(({ to }) => `@DependsOn("${to.name}")`),
  ];
  const signature = parameters.map(
    ({ kind, to }, index) =>
      `p${index}${scope === "prototype" ? "?" : ""}: ${kind === "provider" ? `Provider<${typeOf(to)}>` : typeOf(to)}`,
  );
  const make = `world.make("${name}", [${now.join(", ")}], [${later.join(", ")}])`;
  const method = from.async
    ? `async ${name}(${signature.join(", ")}): Promise<${typeOf(from)}> { await world.pause(); return world.deliver(${make}); }`
    : `${name}(${signature.join(", ")}): ${typeOf(from)} { return ${make}; }`;
  return `    ${decorators.join(" ")}\n    ${method}`;
}

/** A function that makes the graph's container. Its beans come from `world.make(name, used, usedLater)`. */
export const printGraph = (beans) => `(world: any, request: BeanScope, concurrent: boolean, timeout?: number) => {
  ${beans.map((each) => `interface ${typeOf(each)} { init(): void; start(): unknown; stop(): unknown }`).join(" ")}
  @Configuration class Config {
${beans.map(printBean).join("\n")}
  }
  const app: Container = createContainer(Config, { scopes: { request }, concurrent, timeout });
  return app;
}`;

export const printModule = (all) => `
import { Bean, Conditional, Configuration, createContainer, DependsOn, Lazy, Scope } from "beanwire";
import type { BeanScope, Container, Provider } from "beanwire";
export { AsyncScope } from "beanwire/node";
export const containers = [${all.map(printGraph).join(",\n")}];
`;
