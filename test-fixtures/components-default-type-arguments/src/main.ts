import { Bean, Components, Configuration, createContainer } from "beanwire";

class Clock {
  now = 7;
}
class Bus<Event = string> {
  listeners: ((event: Event) => void)[] = [];
  send = (event: Event) => event;
}
class Server extends Bus {}

interface Store<Row> {
  put: (row: Row) => Row;
}
class MemoryStore<Row = number, Source extends object = Clock, Key = Row> implements Store<Key> {
  constructor(readonly source: Source) {}
  put = (row: Key) => row;
}

class Uploads {
  constructor(
    readonly bus: Bus,
    readonly numbers: Store<number>,
    readonly texts?: Store<string>,
  ) {}
}

class Mirror<Row = number> {
  constructor(readonly original?: Store<Row>) {}
}

@Configuration
@Components(Clock, Bus, MemoryStore, Uploads)
class App {
  @Bean server() {
    return new Server();
  }
}

@Configuration
@Components(Mirror) // warning: doubtful-component
export class Mirrors {}

const app = createContainer(App);
const { bus, numbers, texts } = app.get(Uploads);
console.log(bus.constructor.name, numbers.constructor.name, texts);
console.log(app.get(MemoryStore).source === app.get(Clock));
