export interface Step {
  /** Absent for a call of the value itself, as of a provider. */
  readonly member?: string;
  readonly isCall: boolean;
  /** The value is an argument of this function, whose result may or may not come from it. */
  readonly handedTo?: string;
}

/** A returned expression such as `this.db().withSchema(name)`, as its start and what follows. */
export interface Origin {
  /** `this`, a parameter's name, or a position among the values that `autowire` injects. Absent for any other expression. */
  readonly root?: string | number;
  readonly steps: readonly Step[];
}
