export class Rounding {
    digits = 2;
}
export class Ledger {
    text;
    constructor(rounding, currency) {
        this.text = `${currency} to ${rounding.digits} digits`;
    }
}
export class Unneeded {
    constructor() {
        throw new Error("Nothing needs this class.");
    }
}
