"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.forwardingProxy = forwardingProxy;
const FORWARDED = ["has", "ownKeys", "deleteProperty", "defineProperty", "getPrototypeOf", "apply"];
/** A proxy that hands each use to `current()`, except reads of the keys of `own`. */
function forwardingProxy(cell, current, own = {}) {
    const shape = cell.wire.shape === "function" ? () => { } : cell.wire.shape ? [] : {};
    const handler = {
        get(_, key) {
            if (Object.hasOwn(own, key))
                return own[key];
            let object;
            try {
                object = current();
            }
            catch (error) {
                // Returning the proxy from an async function asks for `then`, which is no use of the bean.
                if (key === "then")
                    return undefined;
                throw error;
            }
            const value = object[key];
            if (typeof value !== "function" || key === "constructor")
                return value;
            // Methods run on the object itself, or `#private` members and built-ins such as Map would throw.
            return new Proxy(value, {
                apply(_, self, args) {
                    // A bound method may outlive the context in which it was read.
                    const receiver = self === proxy ? current() : self;
                    const result = Reflect.apply(value, receiver, args);
                    return result === receiver ? self : result;
                },
            });
        },
        set: (_, key, value) => Reflect.set(current(), key, value),
        getOwnPropertyDescriptor(_, key) {
            const descriptor = Reflect.getOwnPropertyDescriptor(current(), key);
            // A proxy may call a property fixed only if it is fixed on its own target.
            return descriptor && (Reflect.getOwnPropertyDescriptor(shape, key) ?? { ...descriptor, configurable: true });
        },
        // Freezing the stand-in would break it for every context.
        preventExtensions: () => false,
    };
    for (const trap of FORWARDED) {
        handler[trap] = (_, ...args) => Reflect[trap](current(), ...args);
    }
    const proxy = new Proxy(shape, handler);
    cell.home.claimed.add(proxy);
    return proxy;
}
