import { autowire, Bean, Components, Configuration, type Container, createContainer, type Named, type Provider, Scope } from "beanwire";

interface User { id: string }
interface Order { id: string }
class Table<Row> {
  constructor(readonly name: string) {}
  rows: Row[] = [];
}
class Repo<Row> {
  constructor(readonly table: Table<Row>) {}
}
class UserRepo extends Repo<User> {}
class Forwarding extends UserRepo {
  constructor(...args: ConstructorParameters<typeof UserRepo>) {
    super(...args);
  }
}
class Step {
  constructor(readonly label: string) {}
}
class Absent {
  readonly absent = true;
}
class Ticket {}
class Link {
  readonly state = "open";
}

function marked(target: object, ..._rest: unknown[]) {
  Object.assign(target, { mark: "kept" });
}

@marked
class Everything {
  readonly rest: Step[];
  constructor(
    readonly named: Named<"second", Step>,
    readonly all: Step[],
    readonly byName: Map<string, Step>,
    readonly tickets: Provider<Ticket>,
    readonly promised: Promise<Link>,
    readonly settled: Link,
    readonly container: Container,
    readonly nothing: Absent | null,
    readonly missing?: Absent,
    readonly port = 80,
    ...rest: Step[]
  ) {
    this.rest = rest;
  }
}

@Configuration
class Parts {
  @Bean users() { return new Table<User>("users"); }
  @Bean orders() { return new Table<Order>("orders"); }
  @Bean first() { return new Step("first"); }
  @Bean second() { return new Step("second"); }
  @Bean @Scope("prototype") ticket() { return new Ticket(); }
  @Bean async link() { return new Link(); }
}

@Configuration
@Components(Everything, UserRepo, Forwarding, Repo<Order>)
class Listed {}

@Configuration
class Autowired {
  @Bean everything() { return autowire(Everything); }
  @Bean userRepo() { return autowire(UserRepo); }
  @Bean forwarding() { return autowire(Forwarding); }
  @Bean repo() { return autowire(Repo<Order>); }
}

async function show(app: Container) {
  const each = app.get<Everything>("everything");
  console.log(each.named.label, each.all.length, [...each.byName.keys()].join(), each.rest.length, each.tickets() === each.tickets());
  console.log((await each.promised) === each.settled, each.container === app, each.nothing, each.missing, each.port);
  console.log(["userRepo", "forwarding", "repo"].map((name) => app.get<Repo<unknown>>(name).table.name).join());
}

async function main() {
  await show(await createContainer([Parts, Listed]).start());
  await show(await createContainer([Parts, Autowired]).start());
  console.log((Everything as { mark?: string }).mark);
}
void main();
