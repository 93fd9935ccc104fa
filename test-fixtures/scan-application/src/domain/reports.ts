import type { Database } from "../infra/database.js";

export class Reports {
  constructor(readonly database: Database) {}
}
