"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.AsyncScope = void 0;
const node_async_hooks_1 = require("node:async_hooks");
const errors_js_1 = require("./errors.js");
const scope_context_js_1 = require("./scope-context.js");
class AsyncContext extends scope_context_js_1.ScopeContext {
    constructor(storage, value) {
        super();
        this.storage = storage;
        this.value = value;
    }
    enter(work) {
        return this.storage.run(this, work);
    }
}
/** Stream events come from the socket, outside the request's context or inside an earlier request's. */
function emitInside(context, source) {
    const emitter = source;
    const emit = emitter?.emit;
    if (emit)
        emitter.emit = (...args) => context.enter(() => emit.apply(emitter, args));
}
/** A scope that follows async calls, on AsyncLocalStorage. */
class AsyncScope {
    constructor(options = {}) {
        this.storage = new node_async_hooks_1.AsyncLocalStorage();
        this.onCloseError = options.onCloseError ?? ((error) => console.error(error));
    }
    /** Runs `work` in a new context, and closes that context when `work` settles. */
    async run(value, work) {
        const context = new AsyncContext(this.storage, value);
        let result;
        try {
            result = await context.enter(work);
        }
        catch (error) {
            await context.close().catch(this.onCloseError);
            throw error;
        }
        await context.close();
        return result;
    }
    /** What the enclosing `run` was given. */
    get value() {
        const context = this.storage.getStore();
        if (context)
            return context.value;
        throw new errors_js_1.BeanError("scope-inactive", "The scope's value is only there inside run() or the middleware.");
    }
    /** Connect-style middleware: one context per request, closed with the response. */
    middleware() {
        return (request, response, next) => {
            const context = new AsyncContext(this.storage, request);
            const stream = response;
            // After the other listeners of the event, which may still use the beans.
            const close = () => queueMicrotask(() => void context.close().catch(this.onCloseError));
            emitInside(context, request);
            emitInside(context, response);
            // The client may have left while an earlier middleware was waiting. Quoted, so that the build keeps the name.
            if (stream["closed"])
                close();
            else
                stream.once("close", close);
            context.enter(next);
        };
    }
    current() {
        return this.storage.getStore();
    }
}
exports.AsyncScope = AsyncScope;
