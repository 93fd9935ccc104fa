// None of these draws a warning.
export class Metrics {
  count() {}
}
export class Options {
  readonly retries = 3;
}
export class Repository {
  constructor(
    readonly metrics?: Metrics,
    readonly options?: Options,
  ) {}
}
export class Transport {}

export abstract class Value {
  protected constructor() {}
}
export class Money extends Value {
  static zero() {
    return new Money();
  }
}

export * as errors from "./errors.js";
export namespace dto {
  export class Signup {
    email!: string;
  }
}
