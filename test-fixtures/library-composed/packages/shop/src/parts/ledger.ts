export class Rounding {
  readonly digits = 2;
}

export class Ledger {
  readonly text: string;
  constructor(rounding: Rounding, currency: string) {
    this.text = `${currency} to ${rounding.digits} digits`;
  }
}

export class Unneeded {
  constructor() {
    throw new Error("Nothing needs this class.");
  }
}
