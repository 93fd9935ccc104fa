"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.facade = facade;
exports.viewOf = viewOf;
const check_js_1 = require("./check.js");
const errors_js_1 = require("./errors.js");
const post_processors_js_1 = require("./post-processors.js");
const scoped_proxy_js_1 = require("./scoped-proxy.js");
const FACTORY = Symbol();
/** The factory as calls get it: `getObject()` gives the container's product. */
function facade(cell, bean) {
    const factory = bean;
    // An entry of `beans` may be the product itself.
    if (!factory?.getObject)
        return { getObject: () => bean };
    let cached;
    let creating = false;
    const getObject = () => {
        if (cached)
            return cached[0];
        if (creating)
            throw (0, check_js_1.cycleAt)(cell);
        creating = true;
        try {
            const product = (0, post_processors_js_1.postProcess)(cell, factory.getObject(), "postProcessAfterInitialization");
            if (factory.isSingleton?.() ?? true)
                cached = [product];
            return product;
        }
        catch (error) {
            throw (0, errors_js_1.failure)(error, cell);
        }
        finally {
            creating = false;
        }
    };
    return (0, scoped_proxy_js_1.forwardingProxy)(cell, () => factory, { getObject, [FACTORY]: factory });
}
/** Turns what a call gives into what a name or a parameter gives: a FactoryBean's product, or the bare factory. */
function viewOf(cell, value, wantsFactory, isPromise) {
    if (!cell.factory)
        return value;
    if (isPromise)
        return (0, errors_js_1.handled)(value.then((settled) => viewOf(cell, settled, wantsFactory)));
    const factory = value;
    if (cell.entry.proxy)
        return wantsFactory ? value : (cell.productProxy ??= (0, scoped_proxy_js_1.forwardingProxy)(cell, () => factory.getObject()));
    return wantsFactory ? (factory[FACTORY] ?? value) : factory.getObject ? factory.getObject() : value;
}
