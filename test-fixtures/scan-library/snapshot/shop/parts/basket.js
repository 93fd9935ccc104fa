export class Basket {
    prices;
    constructor(prices) {
        this.prices = prices;
    }
    total() {
        return this.prices.of("tea");
    }
}
export class Unneeded {
    absent;
    constructor(absent) {
        this.absent = absent;
    }
}
