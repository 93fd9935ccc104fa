// Random programs that break no rule, and their source text.
import fc from "fast-check";

export interface Bean {
  id: number;
  configuration: number;
  scope: "singleton" | "prototype" | "request";
  async: boolean;
  lazy: boolean;
  /** It is request-scoped, or a prototype that holds such a bean. */
  holdsRequest: boolean;
  /** The beans that must exist before it does. */
  needs: Bean[];
  decorators: string[];
  parameters: string[];
  expressions: string[];
}

export interface Program {
  beans: Bean[];
  /** Further members of each configuration. The first imports the others. */
  members: string[][];
  statements: string[];
}

const WAYS = ["call", "helper", "map", "parameter", "named", "array", "depends-on", "closure", "provider"] as const;
const CONFIGURATIONS = 3;

/** A synchronous bean cannot take it. */
export const settlesLate = (bean: Bean) => bean.async && (bean.lazy || bean.scope !== "singleton");

function connect(program: Program, from: Bean, to: Bean, way: (typeof WAYS)[number]) {
  const [type, call] = [`T${to.id}`, `this.b${to.id}(${to.parameters.map(() => "null!").join(", ")})`];
  const name = `p${from.parameters.length}`;
  const isLocal = from.configuration === to.configuration;
  const isCall = ["call", "helper", "map"].includes(way);
  const canBeNow =
    to.id < from.id &&
    !(from.scope === "singleton" && to.holdsRequest) &&
    (isCall ? isLocal && !(to.scope === "prototype" && to.parameters.length) : from.async || !settlesLate(to));

  if (way === "closure" && isLocal && to.id < from.id) {
    from.expressions.push(`() => ${call}`);
  } else if (way === "closure" || way === "provider" || !canBeNow) {
    if (from !== to) from.parameters.push(`${name}: Provider<${to.async ? `Promise<${type}>` : type}>`);
  } else {
    from.needs.push(to);
    from.holdsRequest ||= from.scope === "prototype" && to.holdsRequest;
    const helper = `h${program.members[from.configuration].length}`;
    if (way === "helper") program.members[from.configuration].push(`private ${helper}() { return ${call}; }`);
    if (isCall)
      from.expressions.push(way === "call" ? call : way === "map" ? `[1].map(() => ${call})` : `this.${helper}()`);
    else if (way === "depends-on") from.decorators.push(`@DependsOn("b${to.id}")`);
    else
      from.parameters.push(
        `${name}: ${way === "named" ? `Named<"b${to.id}", ${type}>` : way === "array" ? `${type}[]` : type}`,
      );
  }
}

const sketch = fc.record({
  configuration: fc.nat(CONFIGURATIONS - 1),
  scope: fc.constantFrom("singleton", "singleton", "prototype", "request"),
  async: fc.boolean(),
  lazy: fc.boolean(),
  uses: fc.array(fc.record({ target: fc.nat(99), way: fc.constantFrom(...WAYS) }), { maxLength: 4 }),
});

/** The first bean is a synchronous singleton, and a bean needs only those before it. */
export const validProgram = fc.array(sketch, { minLength: 4, maxLength: 12 }).map((sketches): Program => {
  const beans = sketches.map(({ configuration, lazy, ...rest }, id): Bean => {
    const { scope, async } = id ? rest : ({ scope: "singleton", async: false } as const);
    const lists = { needs: [], decorators: [], parameters: [], expressions: [] };
    return { id, configuration, scope, async, lazy, holdsRequest: scope === "request", ...lists };
  });
  const program = { beans, members: Array.from({ length: CONFIGURATIONS }, () => []), statements: [] };
  for (const from of beans) {
    for (const { target, way } of sketches[from.id].uses) {
      connect(program, from, beans[target % (way === "provider" ? beans.length : from.id + 1)], way);
    }
  }
  return program;
});

export function printProgram({ beans, members, statements }: Program) {
  const method = ({ id, scope, async, lazy, decorators, parameters, expressions }: Bean) =>
    `@Bean @Scope("${scope}") @Lazy(${lazy}) ${decorators.join(" ")} ${async ? "async " : ""}b${id}(${parameters.join(", ")})` +
    `: ${async ? `Promise<T${id}>` : `T${id}`} { return new T${id}([${expressions.join(", ")}]); }`;
  return [
    "declare const request: BeanScope;",
    ...beans.map(({ id }) => `class T${id} { readonly id = ${id}; constructor(readonly parts: unknown[] = []) {} }`),
    ...members
      .map((own, index) => [
        `@Configuration ${index + 1 < members.length ? `@Import(C${index + 1})` : ""} class C${index} {`,
        ...beans.filter(({ configuration }) => configuration === index).map(method),
        ...own,
        "}",
      ])
      .reverse()
      .flat(),
    ...statements,
    "createContainer(C0, { scopes: { request } });",
    `createContainer([C1, C0], { scopes: { request }, profiles: ["default"] });`,
  ].join("\n");
}
