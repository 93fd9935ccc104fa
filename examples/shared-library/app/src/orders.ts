import type { Database, Mailer } from "service-kit";

export class Orders {
  // There are two beans of the type `Database`, so the names of the parameters choose.
  constructor(
    private readonly mainDatabase: Database,
    private readonly replicaDatabase: Database,
    private readonly mailer: Mailer,
  ) {}

  place(customer: string): void {
    this.mainDatabase.run("insert into orders");
    this.mailer.send(customer, "Thank you for your order.");
  }

  list(): void {
    this.replicaDatabase.run("select from orders");
  }
}
