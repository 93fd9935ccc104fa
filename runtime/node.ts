export { AsyncScope } from "./node/async-scope.js";
export type { AsyncScopeOptions } from "./node/async-scope.js";
export { runUntilSignal } from "./node/run-until-signal.js";
export { serve } from "./node/serve.js";
export type { ServeOptions, Serving } from "./node/serve.js";
