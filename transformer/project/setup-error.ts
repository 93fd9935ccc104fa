/** A mistake in how a project or a command is set up. Hosts print its message, and no stack. */
export class SetupError extends Error {
  override readonly name = "SetupError";

  constructor(message: string) {
    super(message);
    // Hosts that are not ours print whatever is thrown, and the frames would say nothing to the user.
    this.stack = `${this.name}: ${message}`;
  }
}

/** TypeScript 7's process has ended, as when the system ran out of memory. A project that is opened again has a new one. */
export class CompilerEnded extends SetupError {}
