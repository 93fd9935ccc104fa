export class Database {
  constructor(readonly url = "db://default") {}
}
