import type { Container } from "beanwire";

/** A container whose client has been put to work, and is about to be closed. */
export interface Trial {
  readonly app: Container;
  /** What shows that the right beans did the work. It is read after closing. */
  readonly seen: unknown[];
  openConnections(): number;
}
