export class Handler {
}
export class Buy extends Handler {
    stock;
    constructor(stock) {
        super();
        this.stock = stock;
    }
}
export class Sell extends Handler {
}
