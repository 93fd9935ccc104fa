export interface SessionOptions {
  /** More programs will follow. Without it the first analysis keeps nothing, so that a single build pays nothing. */
  readonly watch?: boolean;
}
