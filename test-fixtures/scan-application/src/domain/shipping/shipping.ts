export class Repository {
  kind = "shipping";
}
export class Shipping {
  constructor(readonly repository: Repository) {}
}
