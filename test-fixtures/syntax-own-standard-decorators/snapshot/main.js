var __runInitializers = (this && this.__runInitializers) || function (thisArg, initializers, value) {
    var useValue = arguments.length > 2;
    for (var i = 0; i < initializers.length; i++) {
        value = useValue ? initializers[i].call(thisArg, value) : initializers[i].call(thisArg);
    }
    return useValue ? value : void 0;
};
var __esDecorate = (this && this.__esDecorate) || function (ctor, descriptorIn, decorators, contextIn, initializers, extraInitializers) {
    function accept(f) { if (f !== void 0 && typeof f !== "function") throw new TypeError("Function expected"); return f; }
    var kind = contextIn.kind, key = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
    var target = !descriptorIn && ctor ? contextIn["static"] ? ctor : ctor.prototype : null;
    var descriptor = descriptorIn || (target ? Object.getOwnPropertyDescriptor(target, contextIn.name) : {});
    var _, done = false;
    for (var i = decorators.length - 1; i >= 0; i--) {
        var context = {};
        for (var p in contextIn) context[p] = p === "access" ? {} : contextIn[p];
        for (var p in contextIn.access) context.access[p] = contextIn.access[p];
        context.addInitializer = function (f) { if (done) throw new TypeError("Cannot add initializers after decoration has completed"); extraInitializers.push(accept(f || null)); };
        var result = (0, decorators[i])(kind === "accessor" ? { get: descriptor.get, set: descriptor.set } : descriptor[key], context);
        if (kind === "accessor") {
            if (result === void 0) continue;
            if (result === null || typeof result !== "object") throw new TypeError("Object expected");
            if (_ = accept(result.get)) descriptor.get = _;
            if (_ = accept(result.set)) descriptor.set = _;
            if (_ = accept(result.init)) initializers.unshift(_);
        }
        else if (_ = accept(result)) {
            if (kind === "field") initializers.unshift(_);
            else descriptor[key] = _;
        }
    }
    if (target) Object.defineProperty(target, contextIn.name, descriptor);
    done = true;
};
import * as di from "beanwire";
/** The user's own, under our names. */
function Bean(method, { name }) {
    return function (...args) {
        console.log("running", String(name));
        return `<${method.apply(this, args)}>`;
    };
}
function Configuration(type, _context) {
    return class extends type {
        stamp = "stamped";
    };
}
function bound(_method, context) {
    context.addInitializer(function () { this[context.name] = this[context.name].bind(this); });
}
const createContainer = (...args) => args.length;
let made = 0;
let AppConfig = (() => {
    let _classDecorators = [Configuration];
    let _classDescriptor;
    let _classExtraInitializers = [];
    let _classThis;
    let _instanceExtraInitializers = [];
    let _above_decorators;
    let _below_decorators;
    let _counter_decorators;
    let _notABean_decorators;
    var AppConfig = class {
        static { _classThis = this; }
        static {
            const _metadata = typeof Symbol === "function" && Symbol.metadata ? Object.create(null) : void 0;
            _above_decorators = [Bean];
            _below_decorators = [Bean];
            _counter_decorators = [bound];
            _notABean_decorators = [Bean];
            __esDecorate(this, null, _above_decorators, { kind: "method", name: "above", static: false, private: false, access: { has: obj => "above" in obj, get: obj => obj.above }, metadata: _metadata }, null, _instanceExtraInitializers);
            __esDecorate(this, null, _below_decorators, { kind: "method", name: "below", static: false, private: false, access: { has: obj => "below" in obj, get: obj => obj.below }, metadata: _metadata }, null, _instanceExtraInitializers);
            __esDecorate(this, null, _counter_decorators, { kind: "method", name: "counter", static: false, private: false, access: { has: obj => "counter" in obj, get: obj => obj.counter }, metadata: _metadata }, null, _instanceExtraInitializers);
            __esDecorate(this, null, _notABean_decorators, { kind: "method", name: "notABean", static: false, private: false, access: { has: obj => "notABean" in obj, get: obj => obj.notABean }, metadata: _metadata }, null, _instanceExtraInitializers);
            __esDecorate(null, _classDescriptor = { value: _classThis }, _classDecorators, { kind: "class", name: _classThis.name, metadata: _metadata }, null, _classExtraInitializers);
            AppConfig = _classThis = _classDescriptor.value;
            if (_metadata) Object.defineProperty(_classThis, Symbol.metadata, { enumerable: true, configurable: true, writable: true, value: _metadata });
            __runInitializers(_classThis, _classExtraInitializers);
        }
        port() { return 80; }
        above(port) { return `above:${port}`; }
        below() { return `below ${this["@beans"].above(null)}`; }
        counter() { return ++made; }
        notABean() { return "plain"; }
        get "@beans"() { return this; }
        static "@beanwire"() {
            return {
                format: 3,
                name: "AppConfig",
                beans: [
                    "port",
                    "above",
                    "below",
                    "counter"
                ]
            };
        }
        constructor() {
            __runInitializers(this, _instanceExtraInitializers);
        }
    };
    return AppConfig = _classThis;
})();
let NotOurs = (() => {
    let _classDecorators = [Configuration];
    let _classDescriptor;
    let _classExtraInitializers = [];
    let _classThis;
    let _instanceExtraInitializers = [];
    let _method_decorators;
    var NotOurs = class {
        static { _classThis = this; }
        static {
            const _metadata = typeof Symbol === "function" && Symbol.metadata ? Object.create(null) : void 0;
            _method_decorators = [Bean];
            __esDecorate(this, null, _method_decorators, { kind: "method", name: "method", static: false, private: false, access: { has: obj => "method" in obj, get: obj => obj.method }, metadata: _metadata }, null, _instanceExtraInitializers);
            __esDecorate(null, _classDescriptor = { value: _classThis }, _classDecorators, { kind: "class", name: _classThis.name, metadata: _metadata }, null, _classExtraInitializers);
            NotOurs = _classThis = _classDescriptor.value;
            if (_metadata) Object.defineProperty(_classThis, Symbol.metadata, { enumerable: true, configurable: true, writable: true, value: _metadata });
            __runInitializers(_classThis, _classExtraInitializers);
        }
        method() { return "not ours"; }
        constructor() {
            __runInitializers(this, _instanceExtraInitializers);
        }
    };
    return NotOurs = _classThis;
})();
async function main() {
    const app = await di.createContainer(AppConfig, {}, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "AppConfig.above": { parameters: ["AppConfig.port"] }
        }
    }).start();
    const config = app.get(AppConfig);
    const { counter } = config;
    console.log(config.below(), counter(), counter(), config.stamp);
    console.log(app.has("notABean"), config.notABean());
    console.log(new NotOurs().method(), createContainer(NotOurs));
}
main();
