import { Bean, Components, Configuration, createContainer, Import } from "beanwire";
import * as handlers from "./handlers/index.js";
import { FixedClock as Time, OrderService, SENDERS, UserService } from "./services.js";

const Alias = UserService;
const Stamped = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    readonly stamp = "stamped";
  };
class Note {
  constructor(readonly orders: OrderService) {}
}
const StampedNote = Stamped(Note);
const SameShape = Stamped(Note);

@Configuration
@Components(UserService)
class UserConfig {}

@Configuration
@Import(UserConfig)
@Components(OrderService, Alias, handlers, [Time])
@Components(...SENDERS, StampedNote, SameShape)
class AppConfig {
  @Bean greeting() {
    return "hello";
  }
  @Bean words(all: handlers.Handler[]) {
    return all.map(({ word }) => word).join();
  }
}

async function main() {
  const app = await createContainer(AppConfig).start();
  const users = app.get<UserService>("userService");
  console.log(users.greeting, users.clock.now(), app.get("words"));
  console.log(app.get<OrderService>("orderService").users === users, app.get<handlers.Login>("login").users === users);
  console.log(app.get<InstanceType<typeof StampedNote>>("stampedNote").orders === app.get("orderService"));
  console.log(app.get(StampedNote) instanceof StampedNote, app.get(SameShape) instanceof SameShape);
  const names = ["fixedClock", "mailer", "pager", "quit", "alias", "signIn", "handler", "token", "hidden", "renamed"];
  console.log(names.filter((name) => app.has(name)).join());
  await app.close();
}
void main();
