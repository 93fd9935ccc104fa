import { Bean, Configuration, createContainer, Primary, Profile } from "beanwire";

interface User { id: string }
interface Order { id: string }
interface Page<T> { items: T[] }
class Cache<T> {
  constructor(readonly label: string) {}
  get(): T | undefined { return undefined; }
}
class Queue<T> { constructor(readonly label: string) {} }
class Batches<T> extends Cache<T[]> {}

@Configuration
class Nested {
  @Bean a() { return new Batches<User>("user lists"); }
  @Bean b() { return new Cache<Order[]>("order lists"); }
  @Bean c() { return new Cache<Map<string, Page<User | null>>>("user pages"); }
  @Bean d() { return new Cache<Map<string, Page<Order | null>>>("order pages"); }
  @Bean e() { return new Cache<[User, Order]>("user, order"); }
  @Bean f() { return new Cache<[Order, User]>("order, user"); }
  @Bean g() { return new Queue<string>("strings"); }
  @Bean h() { return new Queue<number>("numbers"); }
  @Bean use(p: Cache<User[]>, q: Cache<Map<string, Page<Order | null>>>, r: Cache<[Order, User]>, s: Queue<number>) {
    return [p, q, r, s].map(({ label }) => label).join("; ");
  }
}

interface Schema<Output> { output: Output }
declare function object<Shape>(shape: Shape): Schema<{ [Key in keyof Shape]: Shape[Key] }>;
type Infer<S extends () => Schema<unknown>> = ReturnType<S>["output"];
const cats = () => object({ name: "" });
const fish = () => object({ name: "" });
type Cat = Infer<typeof cats>;
type Fish = Infer<typeof fish>;
const makeLeft = () => ({ width: 1 });
const makeRight = () => ({ width: 1 });
type Left = ReturnType<typeof makeLeft>;
type Right = ReturnType<typeof makeRight>;
interface Limits { max: number }
class Box<T> { constructor(readonly value: T) {} }
const limits = { max: 3 };

@Configuration
class Inferred {
  @Bean a() { return new Cache<Cat>("cats"); }
  @Bean b() { return new Cache<Fish>("fish"); }
  @Bean c() { return new Cache<Left>("left"); }
  @Bean d() { return new Cache<Right>("right"); }
  @Bean e() { return new Cache<{ size: number; unit: string }>("inline"); }
  @Bean f() { return new Cache<"dev">("literal"); }
  @Bean g() { return new Box(limits); }
  @Bean use(p: Cache<Fish>, q: Cache<Left>, r: Cache<{ size: number }>, s: Cache<string>, t: Box<Limits>) {
    return `${[p, q, r, s].map(({ label }) => label).join("; ")}; ${t.value.max}`;
  }
}

interface Reply {}
class Tagged implements Reply { a = 1; }
class Plain { b = 2; }
interface Handler<R extends Reply> { name: string; run?(): R }
const labels = (handlers: Handler<Reply>[]) => handlers.map(({ name }) => name).join(" ");

@Configuration
class Handlers {
  @Bean @Primary plain(): Handler<Plain> { return { name: "plain" }; }
  @Bean @Profile("!none") tagged(): Handler<Tagged> { return { name: "tagged" }; }
  @Bean use(all: Handler<Reply>[], one: Handler<Reply>) { return `${labels(all)}; ${one.name}`; }
}
@Configuration
class Tied {
  @Bean first(): Handler<Tagged> { return { name: "first" }; }
  @Bean second(): Handler<Tagged> { return { name: "second" }; }
  @Bean plain(): Handler<Plain> { return { name: "plain" }; }
  @Bean use(plain: Handler<Reply>) { return plain.name; }
}
@Configuration
class Whole {
  @Bean plain(): Handler<Plain> { return { name: "plain" }; }
  @Bean all(): Handler<Reply>[] { return [{ name: "whole" }]; }
  @Bean use(all: Handler<Reply>[]) { return labels(all); }
}

interface Admin extends User { level: number }
@Configuration
class Exact {
  @Bean loose() { return new Cache<any>("any"); }
  @Bean @Profile("!none") admins() { return new Cache<Admin>("admins"); }
  @Bean @Profile("!none") users() { return new Cache<User>("users"); }
  @Bean use(one: Cache<User>, loose: Cache<User>, all: Cache<User>[]) { return `${one.label}; ${loose.label}; ${all.length}`; }
}

interface Table { row: unknown }
interface Users extends Table { row: User }
interface Orders extends Table { row: Order }
type Output<S> = S extends () => Schema<infer Value> ? Value : never;
interface Parser<T> { label: string; parse(text: string): Promise<T[]> }
class Rows<T extends Table> extends Cache<T["row"]> {}
class Pages<T extends Table> extends Cache<Page<T["row"]>> {}
class Joined<T extends { table: Table }> extends Rows<T["table"]> {}
class SchemaParser<S> implements Parser<Output<S>> {
  constructor(readonly label: string) {}
  async parse(): Promise<Output<S>[]> { return []; }
}

@Configuration
class Computed {
  @Bean a() { return new Rows<Users>("users"); }
  @Bean b() { return new Joined<{ table: Orders }>("orders"); }
  @Bean c() { return new Pages<Users>("user pages"); }
  @Bean d() { return new Pages<Orders>("order pages"); }
  @Bean e() { return new SchemaParser<typeof cats>("cats"); }
  @Bean f() { return new SchemaParser<typeof fish>("fish"); }
  @Bean use(p: Cache<User>, q: Cache<Order>, r: Cache<Page<Order>>, s: Parser<Fish>, t: Parser<Cat>) {
    return [p, q, r, s, t].map(({ label }) => label).join("; ");
  }
}

interface Pet { name: string }
const cacheOf = <T>(_schema: () => Schema<T>, label: string) => new Cache<T>(label);

@Configuration
class Unwritten {
  @Bean a() { return cacheOf(cats, "cats"); }
  @Bean b() { return new Cache<Fish>("fish"); }
  @Bean use(p: Cache<Pet>, q: Cache<Cat>, r: Cache<Fish>) { return [p, q, r].map(({ label }) => label).join("; "); }
}

const none: string[] = ["none"];
console.log("at every depth:", createContainer(Nested).get("use"));
console.log("inferred, inline and literal:", createContainer(Inferred).get("use"));
console.log("computed by a base:", createContainer(Computed).get("use"));
console.log("an alias that the bean does not write:", createContainer(Unwritten).get("use"));
console.log("a constraint collects all, and comes last for one:", createContainer(Handlers).get("use"));
console.log("and with no other candidate:", createContainer(Handlers, { profiles: none }).get("use"));
console.log("or in a tie:", createContainer(Tied).get("use"));
console.log("a bean that is the whole collection comes before it:", createContainer(Whole).get("use"));
console.log("exact arguments, after the name:", createContainer(Exact).get("use"));
console.log("and where those are inactive:", createContainer(Exact, { profiles: none }).get("use"));
