import { BeanError, type BeanErrorCode, type BeanScope, ScopeContext } from "beanwire";
import { expect } from "chai";

/** Writes `+name` in the log when it is made, and `-name` when it is closed. */
export class Resource {
  isOpen = true;
  readonly uses: unknown[];

  constructor(
    readonly log: string[],
    readonly name: string,
    ...uses: unknown[]
  ) {
    this.uses = uses;
    log.push(`+${name}`);
  }

  close(): unknown {
    this.isOpen = false;
    return this.log.push(`-${this.name}`);
  }
}

export class Pool extends Resource {}
export class Session extends Resource {}
export class Server extends Resource {}

/** A log that compares as one line, and a maker of resources that write in it. */
export function journal() {
  const log: string[] = [];
  return {
    log,
    open: (name: string, ...uses: unknown[]) => new Resource(log, name, ...uses),
    /** Checks the entries since the last check. */
    expectLog: (expected: string) => expect(log.splice(0).join(" ")).to.equal(expected),
  };
}

/** A promise that the test settles. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

/** Lets everything that waits only for promises run. */
export const turn = () => new Promise((resolve) => setImmediate(resolve));

export function raise(error: unknown): never {
  throw error;
}

/** Options whose content the compiler cannot know. */
export const hiddenProfiles = (...profiles: string[]) => profiles;
export const hiddenRecord = <T>(record: Record<string, T>) => record;

/** A call that the compiler cannot see. */
export const hiddenCall = (target: object, method: string) => (target as Record<string, () => unknown>)[method]();

/** The least that a custom scope can be. */
export class ManualScope implements BeanScope {
  context?: ScopeContext;

  begin() {
    return (this.context = new ScopeContext());
  }

  current() {
    return this.context;
  }
}

function expectBeanError(error: unknown, code: BeanErrorCode, path?: string[]) {
  expect(error).to.be.instanceOf(BeanError);
  const found = error as BeanError;
  expect(found.code, found.message).to.equal(code);
  if (path) expect(found.path, found.message).to.deep.equal(path);
  return found;
}

export function expectThrow(work: () => unknown, code: BeanErrorCode, path?: string[]) {
  try {
    work();
  } catch (error) {
    return expectBeanError(error, code, path);
  }
  throw new Error(`Expected ${code}, but nothing was thrown.`);
}

export const reasonOf = (promise: unknown) =>
  (promise as Promise<unknown>).then(
    () => raise(new Error("Expected a rejection.")),
    (reason) => reason,
  );

export const expectRejection = async (promise: unknown, code: BeanErrorCode, path?: string[]) =>
  expectBeanError(await reasonOf(promise), code, path);
