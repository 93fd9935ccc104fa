"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Unneeded = exports.Ledger = exports.Rounding = void 0;
class Rounding {
    digits = 2;
}
exports.Rounding = Rounding;
class Ledger {
    text;
    constructor(rounding, currency) {
        this.text = `${currency} to ${rounding.digits} digits`;
    }
}
exports.Ledger = Ledger;
class Unneeded {
    constructor() {
        throw new Error("Nothing needs this class.");
    }
}
exports.Unneeded = Unneeded;
