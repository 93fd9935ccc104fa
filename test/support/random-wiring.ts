// Random programs in which beans compete for parameters. Many are wrong, as a missing or an ambiguous bean makes them.
// A bean takes only beans of lower layers, so there are few cycles. Layer 0 has strings, and each other has five types.
import fc from "fast-check";

const LAYERS = [0, 1, 2, 3];
const rarely = (one: number) => fc.nat(one - 1).map((drawn) => drawn === 0);

const parameter = fc.record({
  /** The bean that it is written for. */
  aim: fc.nat(),
  type: fc.constantFrom("own", "own", "base", "base", "class"),
  name: fc.constantFrom("aim", "aim", "aim", "other"),
  form: fc.constantFrom(..."one one one one optional optional array map named provider null object call".split(" ")),
});

const bean = fc.record({
  layer: fc.constantFrom(...LAYERS),
  type: fc.constantFrom("Base", "Sub", "Class", "Class", "Subclass", "View"),
  kind: fc.constantFrom(..."method method method method component scanned spread".split(" ")),
  role: fc.constantFrom(..."plain plain plain plain plain override variant default decorator".split(" ")),
  /** For a role that relates it to an earlier bean, which one. */
  partner: fc.nat(),
  configuration: fc.nat(2),
  profile: fc.constantFrom("", "", "", "", "", "a", "!a", "b"),
  isPrimary: rarely(6),
  order: fc.constantFrom(0, 0, 0, 1, 2),
  emptiness: fc.constantFrom(..."- - - - - - - filled empty".split(" ")),
  isAsync: rarely(8),
  isExported: fc.constantFrom(true, true, false),
  parameters: fc.array(parameter, { maxLength: 3 }),
});

const drawnProgram = fc.record({
  beans: fc.array(bean, { minLength: 5, maxLength: 11, size: "max" }),
  profiles: fc.subarray(["a", "b"]),
  entries: fc.array(fc.record({ aim: fc.nat(), state: fc.constantFrom("required", "passed", "absent", "undefined") }), {
    maxLength: 2,
  }),
  hides: rarely(4),
  copies: fc.constantFrom("none", "none", "none", "beside", "two"),
  only: fc.tuple(rarely(6), fc.nat()).map(([has, aim]) => (has ? aim : undefined)),
});

/** What a program may use. The features of a later release are turned into plain ones where they are off. */
export interface Features {
  /** Scans, spread beans, object parameters, `only`, defaults, decorators, `@Exports`, copies and beans that may be empty. */
  readonly composition: boolean;
  /** Overrides, profiles and entries of `beans`. */
  readonly conditions: boolean;
}

function settle(drawn, { composition, conditions }: Features) {
  const beans = [];
  for (const [index, each] of drawn.beans.toSorted((a, b) => a.layer - b.layer).entries()) {
    const own = { ...each, id: `b${index}`, name: `b${index}` };
    if (!composition) Object.assign(own, { emptiness: "-", kind: own.kind === "component" ? own.kind : "method" });
    if (!composition && ["default", "decorator"].includes(own.role)) own.role = "plain";
    if (!conditions)
      Object.assign(own, { profile: "", role: ["override", "variant"].includes(own.role) ? "plain" : own.role });
    if (own.layer === 0)
      Object.assign(own, { kind: own.kind === "spread" ? own.kind : "method", parameters: [], emptiness: "-" });
    else if (own.kind === "spread") own.kind = "method";
    if (own.kind !== "method") Object.assign(own, { role: "plain", emptiness: "-" });
    if (["component", "scanned"].includes(own.kind))
      Object.assign(own, {
        isAsync: false,
        profile: "",
        type: own.type === "Sub" ? "Sub" : own.type === "Base" ? "Base" : "Class",
      });

    const peers = beans.filter(
      (other) => other.layer === own.layer && other.role !== "decorator" && other.emptiness === "-",
    );
    const partner = peers[own.partner % peers.length];
    if (!partner && own.role !== "default") own.role = "plain";
    if (["override", "variant", "decorator"].includes(own.role))
      Object.assign(own, { type: partner.type, emptiness: "-", partner });
    if (own.role === "override" || own.role === "variant")
      Object.assign(own, { name: partner.name, isAsync: partner.isAsync && partner.kind === "method" });
    if (own.role === "variant")
      own.profile = partner.profile === "a" ? "!a" : partner.profile === "!a" ? "a" : undefined;
    if (own.profile === undefined) Object.assign(own, { role: "plain", name: own.id, profile: "" });
    if (own.role === "default") own.emptiness = "-";

    const below = beans.filter((other) => other.layer < own.layer && other.role !== "decorator");
    own.parameters = (below.length ? own.parameters : []).map((asked, position) => {
      const aim = below[asked.aim % below.length];
      const canCall =
        own.kind === "method" &&
        aim.kind === "method" &&
        aim.configuration === own.configuration &&
        !aim.profile &&
        !aim.parameters.length &&
        !aim.isAsync;
      let { form } = asked;
      if (
        (form === "call" && !canCall) ||
        (form === "object" && !composition) ||
        (aim.layer === 0 && ["array", "map"].includes(form))
      )
        form = "one";
      if (aim.emptiness !== "-" && !["array", "map", "call"].includes(form)) form = "optional";
      if (form === "provider" && aim.isAsync) form = "one";
      const isNamed = asked.name === "aim" || aim.layer === 0;
      return { ...asked, aim, form, name: isNamed ? aim.name : `p${position}` };
    });
    own.parameters = own.parameters.filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);
    beans.push(own);
  }
  const replaceable = beans.filter(
    ({ kind, role, emptiness }) => kind === "method" && role !== "decorator" && emptiness === "-",
  );
  const entries = (conditions && replaceable.length ? drawn.entries : [])
    .map(({ aim, state }) => ({ state, aim: replaceable[aim % replaceable.length] }))
    .filter(({ aim }, at, all) => all.findIndex((other) => other.aim.name === aim.name) === at);
  const sliced = composition && drawn.only !== undefined ? beans[drawn.only % beans.length].name : undefined;
  return {
    beans,
    entries,
    profiles: conditions ? drawn.profiles : [],
    hides: composition && drawn.hides,
    copies: composition ? drawn.copies : "none",
    only: sliced,
    extra: "",
  };
}

export type Program = ReturnType<typeof settle>;

export const programs = (features: Features) => drawnProgram.map((drawn): Program => settle(drawn, features));

const classNameOf = ({ id }) => id.toUpperCase();
const typeOf = ({ layer, type }) =>
  layer === 0 ? "string" : type === "View" ? `Readonly<Base${layer}>` : `${type}${layer}`;

function printParameter({ aim, type, name, form }) {
  const isClass = ["component", "scanned"].includes(aim.kind);
  const base = aim.layer === 0 ? "string" : `Base${aim.layer}`;
  const own = isClass ? `${aim.kind === "scanned" ? "Offered." : ""}${classNameOf(aim)}` : typeOf(aim);
  const wanted =
    type === "own" ? own : type === "class" && aim.layer && /lass/.test(aim.type) ? `Class${aim.layer}` : base;
  const types = {
    one: wanted,
    optional: `${wanted} | undefined`,
    null: `${wanted} | null`,
    array: `${wanted}[]`,
    map: `Map<string, ${wanted}>`,
    named: `Named<"${aim.name}", ${wanted}>`,
    provider: `Provider<${wanted}>`,
    object: `{ ${name}: ${wanted} }`,
  };
  return form === "object" ? `${name}Object: ${types[form]}` : `${name}: ${types[form]}`;
}

const declaredOf = ({ parameters }) => parameters.filter(({ form }) => form !== "call");
/** Its parameters' values, and then those of its calls. */
const valuesOf = (each) => [
  ...declaredOf(each).map(({ name, form }) => (form === "object" ? `${name}Object` : name)),
  ...each.parameters.flatMap(({ form, aim }) => (form === "call" ? `this.${aim.id}()` : [])),
];
const newOf = ({ layer, type }, id: string, values: string[]) =>
  layer === 0 ? `"${id}"` : `new ${type === "Subclass" ? type : "Class"}${layer}("${id}", [${values.join(", ")}])`;

function printMethod(each) {
  const { id, name, role, partner, profile, isPrimary, order, emptiness, isAsync, kind } = each;
  if (kind === "spread")
    return `@Bean({ spread: true }) ${profile && `@Profile("${profile}")`} ${id}Settings() { return { ${id}: "${id}" }; }`;
  const isDecorator = role === "decorator";
  const flag = { override: "override", default: "default", decorator: "decorates" }[role];
  const decorators = [
    `@Bean({ name: "${name}"${flag ? `, ${flag}: true` : ""} })`,
    profile && `@Profile("${profile}")`,
    isPrimary && !isDecorator && "@Primary",
    order && `@Order(${order})`,
  ];
  const parameters = [
    ...(isDecorator ? [`inner: Named<"${partner.name}", ${typeOf(each)}>`] : []),
    ...declaredOf(each).map(printParameter),
  ];
  const type = typeOf(each) + (emptiness === "-" ? "" : " | undefined");
  const values = [...(isDecorator ? ["inner"] : []), ...valuesOf(each)];
  const value =
    emptiness === "empty"
      ? "undefined"
      : isDecorator && !each.layer
        ? `"${id}(" + inner + ")"`
        : newOf(each, id, values);
  return `${decorators.filter(Boolean).join(" ")} ${isAsync ? "async " : ""}${id}(${parameters.join(", ")}): ${isAsync ? `Promise<${type}>` : type} { return ${value}; }`;
}

function printClass(each) {
  const { id, layer, type, isUndeclared } = each;
  const heritage = type === "Class" ? `Class${layer}` : `Made ${isUndeclared ? "" : `implements ${type}${layer}`}`;
  const members = type === "Class" ? "" : `layer${layer}() {} sub${layer}() {}`;
  return `export class ${classNameOf(each)} extends ${heritage} { constructor(${declaredOf(each).map(printParameter).join(", ")}) { super("${id}", [${valuesOf(each).join(", ")}]); } ${members} }`;
}

function printConfiguration({ beans, hides }: Program, index: number, imports: string) {
  const own = beans.filter(({ configuration }) => configuration === index);
  const ofKind = (...kinds: string[]) => own.filter(({ kind }) => kinds.includes(kind));
  const exported = own.filter(({ isExported, kind }) => isExported && kind !== "scanned");
  const decorators = [
    imports && `@Import(${imports})`,
    ofKind("component").length && `@Components(${ofKind("component").map(classNameOf).join(", ")})`,
    index === 2 && beans.some(({ kind }) => kind === "scanned") && "@Scan(Offered)",
    hides && index === 1 && `@Exports(${exported.map(({ name }) => `"${name}"`).join(", ")})`,
  ];
  return `@Configuration ${decorators.filter(Boolean).join(" ")} class Config${index} {\n${ofKind("method", "spread").map(printMethod).join("\n")}\n}`;
}

/** A module that exports `boot`, which makes the container. */
export function printProgram(program: Program): string {
  const { beans, entries, profiles, copies, only, extra } = program;
  const first = {
    none: "Config0",
    beside: `Config0, prefixed("copy", Config0)`,
    two: `prefixed("copy", Config0), prefixed("other", Config0), Config0`,
  }[copies];
  const types = entries.map(({ aim, state }) => `${aim.name}${state === "required" ? "" : "?"}: ${typeOf(aim)}`);
  const values = entries.flatMap(({ aim, state }) =>
    state === "absent"
      ? []
      : `${aim.name}: ${state === "undefined" ? "undefined" : newOf(aim, `given ${aim.name}`, [])}`,
  );
  const body = `
${beans
  .filter(({ kind }) => kind === "component")
  .map(printClass)
  .join("\n")}
namespace Offered { ${beans
    .filter(({ kind }) => kind === "scanned")
    .map(printClass)
    .join("\n")} }
${printConfiguration(program, 0, "")}
${printConfiguration(program, 1, "")}
${extra}
${printConfiguration(program, 2, `${first}, Config1${extra ? ", Extra" : ""}`)}
export function boot() {
  const beans: { ${types.join("; ")} } = { ${values.join(", ")} };
  return createContainer(Config2, { profiles: ${JSON.stringify(profiles)}${entries.length ? ", beans" : ""}${only ? `, only: ["${only}"]` : ""} });
}`;
  const names =
    "Bean Components Configuration createContainer Exports Import Order prefixed Primary Profile Scan Named Provider".split(
      " ",
    );
  const imported = names
    .filter((name) => body.includes(name))
    .map((name) => (["Named", "Provider"].includes(name) ? `type ${name}` : name));
  const layers = LAYERS.slice(1).map((layer) => `type Base${layer}, type Sub${layer}, Class${layer}, Subclass${layer}`);
  return `import { ${imported.join(", ")} } from "beanwire";\nimport { Made, ${layers.join(", ")} } from "./world.js";${body}`;
}

/** What the programs share: the types of the layers, and a record of each object with all that it was given. */
const WORLD = `
export const made: Made[] = [];
export class Made { constructor(readonly id: string, readonly got: unknown[]) { made.push(this); } }
${LAYERS.slice(1)
  .map(
    (
      n,
    ) => `export interface Base${n} { layer${n}(): void } export interface Sub${n} extends Base${n} { sub${n}(): void }
export class Class${n} extends Made implements Sub${n} { layer${n}() {} sub${n}() {} } export class Subclass${n} extends Class${n} {}`,
  )
  .join("\n")}
export function show(value: unknown): unknown {
  if (typeof value === "function") return show(value());
  if (value instanceof Made) return value.got.length ? { [value.id]: value.got.map(show) } : value.id;
  if (value instanceof Map) return [...value.values()].map(show);
  if (Array.isArray(value)) return value.map(show);
  return typeof value === "object" && value ? Object.values(value).map(show) : (value ?? null);
}`;

/** The sources of a project whose main.js starts each program, and prints for each its objects or its error's code. */
export function projectOf(all: readonly Program[]): Record<string, string> {
  const main = `
import { made, show } from "./world.js";
${all.map((_, at) => `import { boot as boot${at} } from "./program${at}.js";`).join("\n")}
for (const boot of [${all.map((_, at) => `boot${at}`).join(", ")}]) {
  made.length = 0;
  const start = async () => void (await boot().start());
  const objects = () => made.filter(({ id }) => !id.startsWith("given")).map(show);
  console.log(JSON.stringify(await start().then(objects).catch((error) => error.code ?? error.stack)));
}`;
  return {
    "world.ts": WORLD,
    "main.ts": main,
    ...Object.fromEntries(all.map((each, at) => [`program${at}.ts`, printProgram(each)])),
  };
}
