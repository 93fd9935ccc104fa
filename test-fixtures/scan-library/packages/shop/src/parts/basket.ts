export interface Prices {
  of(item: string): number;
}
export class Basket {
  constructor(private readonly prices: Prices) {}
  total() {
    return this.prices.of("tea");
  }
}
export class Unneeded {
  constructor(readonly absent: Date) {}
}
