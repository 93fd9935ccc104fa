import { Bean, BeanError, Configuration, createContainer, type Named, type Provider } from "beanwire";
import { type Absent, AppConfig, Box, DiskStore, Link, type Mailer, starting, Store, Ticket, UserService } from "./app.js";
import { describe, find } from "./elsewhere.js";

@Configuration
class OtherConfig {
  @Bean mailer(): Mailer { return { via: "other" }; }
}

async function main() {
  const app = await starting;
  console.log(app.get(UserService) === app.get("userService"), app.get(Store) === app.get(DiskStore), app.get<Mailer>().via);
  console.log(app.get<Mailer[]>().length, [...app.get<Map<string, Mailer>>().keys()].join(), app.get<Absent | undefined>());
  console.log(app.get(Link).state, (await app.get<Promise<Link>>()).state, app.get<Named<"log", Mailer>>().via);
  console.log(app.get(Ticket) === app.get(Ticket), app.get<Provider<Ticket>>()() instanceof Ticket);
  console.log(app.get<Box<string>>().content, app.get(Box<number>).content, app.get(AppConfig).log().via);
  console.log(describe(app), find(app, UserService) === app.get(UserService), find(app, Link).state);
  {
    type Wanted = Store;
    console.log(app.get<Wanted>().kind);
  }
  {
    type Wanted = Mailer;
    console.log(app.get<Wanted>().via);
  }
  {
    type Wanted = Named<"log", Mailer>;
    console.log(app.get<Wanted>().via);
  }

  const again = createContainer(AppConfig);
  console.log(again.get<Named<"smtp", Mailer>>().via, new Map([[UserService, "a map's own"]]).get(UserService));
  const other = createContainer(OtherConfig);
  console.log(other.get<Mailer>().via);
  try {
    describe(other);
  } catch (error) {
    console.log((error as BeanError).code);
  }
}
void main();
