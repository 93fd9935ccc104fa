export class Stock {
    count = 3;
}
export class Shelf {
    item;
    constructor(item) {
        this.item = item;
    }
}
export class Label {
    text = "label";
}
export class Scale {
    grams = 1;
}
export const TOOLS = [Label, Scale];
export const signIn = (app) => app.get("&&Currency#7a29aa3138").sign + app.get(Stock, undefined, "&&Stock#7a29aa3138").count;
