import type { Database } from "../infra/database.js";
import type { Mailer } from "./ports.js";

export class User {
  name = "nobody";
}
export class UserNotFound extends Error {
  constructor(readonly id: string) {
    super(id);
  }
}
export class Unneeded {
  constructor(readonly absent: Date) {}
}
export class Signup {
  constructor(
    readonly database: Database,
    readonly mailer: Mailer,
    readonly seed: User[],
    readonly current?: User,
  ) {}
  run() {
    return `${this.database.url} ${this.mailer.send()}`;
  }
}
