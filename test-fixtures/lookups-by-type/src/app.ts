import { Bean, Components, Configuration, createContainer, Primary, Scope } from "beanwire";

export interface Mailer {
  readonly via: string;
}
export abstract class Store {
  abstract readonly kind: string;
}
export class DiskStore extends Store {
  readonly kind = "disk";
}
export class UserService {}
export class Link {
  readonly state = "open";
}
export class Ticket {}
export class Absent {
  readonly absent = true;
}
export class Box<Content> {
  constructor(readonly content: Content) {}
}

@Configuration
@Components(UserService, DiskStore)
export class AppConfig {
  @Bean @Primary smtp(): Mailer { return { via: "smtp" }; }
  @Bean log(): Mailer { return { via: "log" }; }
  @Bean async link() { return new Link(); }
  @Bean @Scope("prototype") ticket() { return new Ticket(); }
  @Bean words() { return new Box<string>("word"); }
  @Bean numbers() { return new Box<number>(1); }
}

export const starting = createContainer(AppConfig).start();
