export class Repository {
  kind = "billing";
}
export class Billing {
  constructor(readonly repository: Repository) {}
}
