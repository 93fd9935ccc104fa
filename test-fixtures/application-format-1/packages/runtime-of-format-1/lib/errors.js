"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.notTransformed = exports.BeanError = void 0;
exports.failure = failure;
exports.handled = handled;
/** Every failure that the container reports. */
class BeanError extends Error {
    constructor(code, 
    /** The message without its code and path. */
    detail, 
    /** Bean names, from the one first asked for to the one at fault. */
    path = [], options) {
        super(`[beanwire/${code}] ${path.length ? `${path.slice(-20).join(" → ")}: ` : ""}${detail}`, options);
        this.code = code;
        this.detail = detail;
        this.path = path;
        this.name = "BeanError";
    }
    /** @internal A library may throw from its own copy of the runtime. */
    static [Symbol.hasInstance](value) {
        return value?.name === "BeanError";
    }
}
exports.BeanError = BeanError;
/**
 * @internal The error as `beans` see it on its way up.
 * It is a new one each time, because concurrent lookups share one failure and differ in path.
 */
function failure(cause, ...beans) {
    const names = beans.map(({ name }) => name);
    return cause instanceof BeanError
        ? new BeanError(cause.code, cause.detail, [...names, ...cause.path], cause)
        : new BeanError("creation-failed", cause?.message ?? "It threw.", names, { cause });
}
/** @internal */
const notTransformed = (what) => new BeanError("not-transformed", `${what} was not compiled by beanwire. Use beanwire build, beanwire/unplugin, beanwire/register, or tspc with beanwire/transformer in tsconfig's plugins.`);
exports.notTransformed = notTransformed;
/** @internal Whoever awaits the promise gets its rejection, which until then must not count as unhandled. */
function handled(promise) {
    promise.catch(() => { });
    return promise;
}
