"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Conditional = exports.Profile = exports.Order = exports.DependsOn = exports.Scope = exports.Import = exports.Primary = exports.Lazy = exports.Bean = exports.Configuration = void 0;
const errors_js_1 = require("./errors.js");
// The compiler erases every decorator, so one that runs was not compiled.
const erased = () => {
    throw (0, errors_js_1.notTransformed)("A decorator");
};
/** Marks a class whose `@Bean` methods declare beans. */
exports.Configuration = erased;
/** Declares a bean. A call to the method gives the container's bean. */
exports.Bean = erased;
/** Creates a singleton at its first lookup, not in `start()`. On a class, the default for its beans. */
exports.Lazy = erased;
/** Wins among several candidates for a parameter. */
exports.Primary = erased;
/** Registers other configurations before this one. */
exports.Import = erased;
/** "singleton" (the default), "prototype", or a key of `ContainerOptions.scopes`. */
exports.Scope = erased;
/** Creates the named beans before this one, and destroys them after it. */
exports.DependsOn = erased;
/** The position in an array parameter, lowest first. */
exports.Order = erased;
/** An expression over profile names with `!`, `&`, `|` and parentheses. */
exports.Profile = erased;
/** Registers the bean or class only if `test` passes when the container is created. */
exports.Conditional = erased;
