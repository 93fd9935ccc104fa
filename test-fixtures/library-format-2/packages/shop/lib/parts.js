"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.signIn = exports.Till = exports.TOOLS = exports.Scale = exports.Label = exports.Shelf = exports.Stock = void 0;
class Stock {
    coupon;
    container;
    constructor(coupon, container) {
        this.coupon = coupon;
        this.container = container;
    }
    close(reason) { console.log("closed with", reason); }
}
exports.Stock = Stock;
class Shelf {
    item;
    constructor(item) {
        this.item = item;
    }
}
exports.Shelf = Shelf;
class Label {
    text = "label";
}
exports.Label = Label;
class Scale {
    grams = 1;
}
exports.Scale = Scale;
exports.TOOLS = [Label, Scale];
class Till {
    currency;
    amount;
    note;
    steps;
    constructor(currency, amount, note = "no note", ...steps) {
        this.currency = currency;
        this.amount = amount;
        this.note = note;
        this.steps = steps;
    }
}
exports.Till = Till;
const signIn = (app) => `${app.get("&&Currency#7a29aa3138").sign} ${app.get(Label, undefined, "&&Label#7a29aa3138").text}`;
exports.signIn = signIn;
