import type { Version } from "../../support/compile.js";
import { expectMarks } from "../../support/marks.js";

/** Libraries' types, reduced to what makes them hard to match. */
const LIBRARY = `
  export interface Schema<Row> { row: Row }
  export declare function schema<Shape>(shape: Shape): Schema<{ [Key in keyof Shape]: Shape[Key] }>;
  export interface Stamps { at: number }
  export declare function stamped<Shape>(shape: Shape): Schema<{ [Key in keyof Shape]: Shape[Key] } & Stamps>;
  export interface Stored<Row, Virtuals = {}> { row: Row; virtuals: Virtuals }
  export interface Versioned { version: number }
  export interface Model<Row, Document = Stored<Row> & Versioned> { find(): [Row, Document] }
  export declare function model<Row>(of: Schema<Row>): Model<Row, Stored<Row, { id: string }> & Omit<Versioned, "id">>;
  export interface Parser<Output, Input = Output> { parse(input: Input): Output }
  export interface Internals<Output> { output: Output }
  export interface ObjectInternals { output: any }
  export interface Checked<Output, Parts extends Internals<Output> = Internals<Output>> { parts: Parts }
  export declare const first: () => { size: number }, second: () => { size: number };
  export type First = ReturnType<typeof first>;
  export type Second = ReturnType<typeof second>;`;

const DECLARATIONS = `import * as lib from "./lib.js";
  interface User { id: string } interface Order { id: string } interface Admin extends User { level: number }
  interface Entity { key: number } class Row { key = 1 }
  interface Box<T> { get(): T } interface Sink<T> { put: (value: T) => void } interface Queue<T> { size: number }
  interface Store<T extends Entity> { get(): T } interface Ask<R> { reply: R } interface Asker<Q extends Ask<R>, R> { ask(): Q }
  type Page<T> = { items: T[] }; type Users = Page<User>; type ById = Record<string, User>;
  type Color = "red" | "blue"; type Team = "red" | "blue"; type Red = "red" | "pink"; type Shade = Red | "rose";
  type UserId = string & { brand?: 1 }; type OrderId = string & { brand?: 1 };
  type Tree = User | Tree[]; type Bush = Order | Bush[]; type Endless<T> = [T, Endless<T[]>?, Endless<[T]>?];
  enum Level { Low, High } enum Rank { Low, High }
  class Dog { name = "" } class Cat { name = "" } class Puppy extends Dog {}
  interface Both extends Queue<User[]> {} declare class Twice implements Queue<User[]>, Queue<Order[]> { size: number }
  const ants = lib.schema({ name: "" }), bees = lib.schema({ name: "" }), owls = lib.stamped({ name: "" }), bats = lib.stamped({ name: "" });
  type Ant = typeof ants.row; const antModel = lib.model(ants); interface Named1 { name: string }`;

// The bean's type, then the parameter's.
const MATCHES = [
  ["Box<Admin[]>", "Box<readonly User[]>"],
  ["Sink<User[]>", "Sink<Admin[]>"],
  ["Box<User>", "Box<User | Order | null>"],
  ["Sink<User | Order>", "Sink<User>"],
  ["Box<[User, Admin]>", "Box<User[]>"],
  ["Box<[User]>", "Box<[User, Order?]>"],
  ["Box<User[]>", "Box<Iterable<User>>"],
  ["Box<Promise<User>>", "Box<PromiseLike<User>>"],
  ["Box<TypeError>", "Box<Error>"],
  ["Box<User[]>", "Box<{ id: string }[]>"],
  ["Box<User[]>", "Box<unknown[]>"],
  ["Box<any[]>", "Box<User[]>"],
  ["Box<User>", "Box<object>"],
  ["Box<Page<User>>", "Box<Record<string, unknown>>"],
  ["Box<Users[]>", "Box<Page<User>[]>"],
  ["Box<ById>", "Box<Record<string, User>>"],
  ["Box<Page<User>>", "Box<Record<string, User[]>>"],
  ["Box<User>", "Box<Readonly<User>>"],
  ["Box<Admin>", "Box<Partial<User>>"],
  ["Box<User & Entity>", "Box<Entity>"],
  ["Box<User & { a: 1 }>", "Box<User & { a: number }>"],
  ["Box<() => Admin>", "Box<() => User>"],
  ["Box<() => User>", "Box<() => void>"],
  ["Box<typeof Puppy>", "Box<typeof Dog>"],
  ["Box<Red>", "Box<Shade>"],
  ["Box<Color>", "Box<string>"],
  ["Box<UserId>", "Box<string>"],
  ["Box<`id-${number}`>", "Box<string>"],
  ["Box<Level.Low>", "Box<Level>"],
  ["Box<true>", "Box<boolean>"],
  ["Box<Tree[]>", "Box<Tree>"],
  ["Queue<Endless<Admin>>", "Queue<Endless<User>>"],
  ["Page<{ id: string }>", "Page<{ id: string }>"],
  ["Twice", "Queue<Order[]>"],
  ["Store<Row>", "Store<Entity>"],
  ["Box<Store<Row>[]>", "Box<Store<Entity>[]>"],
  ["Asker<{ reply: 1 } & Row, 1>", "Asker<Ask<unknown>, unknown>"],
  ["Readonly<Box<User>>", 'Pick<Box<User>, "get">'],
  ["typeof antModel", "lib.Model<Ant>"],
  ["Box<typeof bees.row>", "Box<Named1>"],
  ["lib.Parser<Ant, typeof bees.row>", "lib.Parser<Ant>"],
];
const MISSES = [
  ["Queue<string>", "Queue<number>"],
  ["Queue<Level>", "Queue<Rank>"],
  ["Queue<string>", "Queue<User>"],
  ["Queue<{ a: 1 }>", "Queue<{ b: 1 }>"],
  ["Queue<[User]>", "Queue<[User, User]>"],
  ["Both", "Queue<Order[]>"],
  ["Box<[User, Order]>", "Box<User[]>"],
  ["Box<User[]>", "Box<Iterable<Order>>"],
  ["Box<User | string>", "Box<Order | string>"],
  ["Box<TypeError>", "Box<RangeError>"],
  ["Box<ById>", "Box<Record<string, Order>>"],
  ["Box<Users[]>", "Box<Page<Order>[]>"],
  ["Box<User>", "Box<Readonly<Order>>"],
  ["Box<User & Entity>", "Box<Order & Entity>"],
  ["Box<typeof Cat>", "Box<typeof Dog>"],
  ["Box<(user: User) => void>", "Box<(order: Order) => void>"],
  ["Box<Color>", "Box<Team>"],
  ["Box<UserId[]>", "Box<OrderId[]>"],
  ["Box<Tree>", "Box<Bush>"],
  ["Box<Ant>", "Box<Named1>"],
  ["Box<Ant>", "Box<typeof bees.row>"],
  ["Box<typeof owls.row>", "Box<typeof bats.row>"],
  ["Box<lib.First>", "Box<lib.Second>"],
  ["typeof antModel", "lib.Model<typeof bees.row>"],
  ["lib.Parser<string, User>", "lib.Parser<string, Order>"],
  ["lib.Checked<any, lib.ObjectInternals>", "lib.Checked<User>"],
  ["Box<Row>", "Box<Entity>"],
  ["Box<User>", "Readonly<Box<Order>>"],
  ['Pick<User, "id">', "User"],
  ["User", "Partial<User>"],
  ["Record<string, string>", "Readonly<Record<string, string>>"],
  ["number", "Level"],
];

/** With enough other beans of the same generic types, the index has to sort them. */
const CROWD = [1, 2, 3, 4, 5].map(
  (n) => `@Bean box${n}(): Box<Other<${n}>> { return null!; } @Bean queue${n}(): Queue<Other<${n}>> { return null!; }`,
);

describe("type arguments", () => {
  const container = ([bean, wanted]: string[], index: number, mark: string) =>
    `@Configuration @Import(Crowd) class App${index} { @Bean @Primary made(): ${bean} { return null!; } @Bean @Primary use(given: ${wanted}) { return { given }; } } createContainer(App${index}); ${mark}`;
  const source = [
    DECLARATIONS,
    `declare class Other<N> { private n: N } @Configuration class Crowd { ${CROWD.join(" ")} }`,
    ...MATCHES.map((pair, index) => container(pair, index, "")),
    ...MISSES.map((pair, index) => container(pair, MATCHES.length + index, "// error: missing-bean")),
  ].join("\n");

  it("are not taken to agree on the way through a recursive type that does not", () =>
    expectMarks(`
      interface User { id: string } interface Order { id: string } interface Box<T> { get(): T }
      interface List<T> { items: T[] }
      type Tree = [List<Tree>, User]; type Bush = [List<Bush>, Order];
      @Configuration class App {
        @Bean tree(): Box<Tree> { return null!; }
        @Bean trees(): Box<List<Tree>> { return null!; }
        @Bean one(given: Box<Bush>) { return 1; } // error: missing-bean
        @Bean many(given: Box<List<Bush>>) { return 1; } // error: missing-bean
        @Bean @Scope("prototype") own<T extends Readonly<T>>(given: T) { return given; }
      }
      createContainer(App);`));

  for (const version of ["6.0", "4.9", "7.1"] satisfies Version[]) {
    it(`match by declaration, and by assignability where they have none, on TypeScript ${version}`, () =>
      expectMarks(
        { "lib.d.ts": LIBRARY, "main.ts": source },
        { version, compilerOptions: { experimentalDecorators: true } },
      ));
  }
});
