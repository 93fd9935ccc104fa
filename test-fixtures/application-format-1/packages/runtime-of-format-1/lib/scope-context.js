"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.ScopeContext = void 0;
/** Holds the beans of one request, job or session. */
class ScopeContext {
    constructor() {
        // Plain fields: the context may come from a library's own copy of the runtime.
        /** @internal Gone once the context is closed. */
        this.slots = new Map();
    }
    /** @internal Runs a destroyer with this context current, where the scope knows how. */
    enter(work) {
        return work();
    }
    /** Destroys this context's beans, dependents first. */
    close() {
        const release = () => (this.slots = this.lifetime = undefined);
        return (this.closing ??= this.lifetime?.end(release) ?? Promise.resolve(release()));
    }
}
exports.ScopeContext = ScopeContext;
