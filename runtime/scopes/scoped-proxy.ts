import type { Wire } from "../format.js";
import type { Method } from "../registry/definition.js";

type Members = Record<PropertyKey, unknown>;

export interface ProxyOptions {
  /** What the proxy must look like, if not a plain object. */
  readonly shape?: Wire["shape"];
  /** Each search makes a new object, as for a prototype. */
  readonly findsAnew?: boolean;
  /** Members that the proxy answers itself. */
  readonly own?: Members;
}

const FORWARDED = ["has", "ownKeys", "deleteProperty", "defineProperty", "getPrototypeOf", "setPrototypeOf"] as const;
const CLASS_OR_ARROW = /^(class[\s{]|(async\s*)?(\(|[\w$]+\s*=>))/;
const MENTIONS_THIS = /\b(this|super|native code)\b/;

/** Whether it matters to a function which object it is called on. Only its source tells. */
function needsReceiver(method: Method): boolean {
  const source = Function.prototype.toString.call(method);
  return !CLASS_OR_ARROW.test(source) && MENTIONS_THIS.test(source);
}

/** The proxy's target decides `typeof` and `Array.isArray`, and is all that Node's `console.log` sees. */
function targetFor(shape: Wire["shape"], find: () => unknown): object {
  // Once bound, a function still takes `new`, and has no fixed `prototype` that the proxy would have to report.
  const target = shape === "function" ? function () {}.bind(null) : shape === "array" ? [] : {};
  const inspect = (): unknown => {
    try {
      return find();
    } catch {
      return "[a scoped proxy with no object]";
    }
  };
  return Object.defineProperty(target, Symbol.for("nodejs.util.inspect.custom"), {
    value: inspect,
    configurable: true,
  });
}

/** A proxy that hands each use to the object that `find` gives then. */
export function scopedProxy(find: () => unknown, { shape, findsAnew, own = {} }: ProxyOptions): object {
  const current = find as () => Members & Method;
  const target = targetFor(shape, find);
  const handedOut = new WeakMap<Method, Method>();

  /** A method runs on the object itself, or `#private` members and built-ins such as Map would throw. */
  const runningOn = (findReceiver: () => unknown, method: Method): Method =>
    new Proxy(method, {
      apply(_, self, args) {
        const receiver = self === proxy ? findReceiver() : self;
        const result = Reflect.apply(method, receiver, args);
        return result === receiver ? self : result;
      },
    });

  function handOut(method: Method, object: unknown): Method {
    let standIn = handedOut.get(method);
    if (!standIn) {
      // A method may be kept past the context in which it was read, so its call asks which one is current.
      standIn = needsReceiver(method) ? runningOn(find, method) : method;
      handedOut.set(method, standIn).set(standIn, standIn);
    }
    if (!findsAnew || standIn === method) return standIn;
    // The object that was made in order to read the method serves its first call.
    const unused = [object];
    return runningOn(() => unused.pop() ?? find(), method);
  }

  const handler: ProxyHandler<object> = {
    get(_, key) {
      if (Object.hasOwn(own, key)) return own[key];
      let object: Members;
      try {
        object = current();
      } catch (error) {
        // Returning the proxy from an async function asks for `then`, which is no use of the bean.
        if (key === "then") return undefined;
        throw error;
      }
      const value = object[key];
      return typeof value === "function" && key !== "constructor" ? handOut(value as Method, object) : value;
    },
    set: (_, key, value) => Reflect.set(current(), key, value),
    apply: (_, self, args) => Reflect.apply(current(), self, args),
    construct(_, args, subclass) {
      const type = current();
      return Reflect.construct(type, args, subclass === proxy ? type : subclass);
    },
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(current(), key);
      // A proxy must report a property as fixed exactly if its target does, and only an array's length is.
      const isFixed = shape === "array" && key === "length";
      return descriptor && { ...descriptor, ...(isFixed ? { writable: true } : { configurable: true }) };
    },
    // Freezing the stand-in would break it for every context.
    preventExtensions: () => false,
  };
  for (const trap of FORWARDED) {
    handler[trap] = (_: object, ...args: unknown[]) =>
      (Reflect[trap] as (...args: unknown[]) => never)(current(), ...args);
  }
  const proxy = new Proxy(target, handler);
  return proxy;
}
