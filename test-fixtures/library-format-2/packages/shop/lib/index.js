"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
var __exportStar = (this && this.__exportStar) || function(m, exports) {
    for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.ShopConfig = exports.BaseConfig = exports.Step = void 0;
exports.visitShop = visitShop;
const beanwire_1 = require("beanwire");
const parts_js_1 = require("./parts.js");
const steps = __importStar(require("./steps.js"));
__exportStar(require("./parts.js"), exports);
var steps_js_1 = require("./steps.js");
Object.defineProperty(exports, "Step", { enumerable: true, get: function () { return steps_js_1.Step; } });
const title = (currency, text) => `${text} in ${currency.sign}`;
const notes = {};
class BaseConfig {
    report(autowired = undefined) { return (0, beanwire_1.autowire)(title, { text: "report" }, autowired, { call: true, from: [0, "text"] }); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 2,
            name: "BaseConfig",
            beans: [
                "report"
            ],
            components: [steps, parts_js_1.TOOLS],
            componentNames: [{ Pay: "pay", Ship: "ship" }, ["label", "scale"]]
        };
    }
}
exports.BaseConfig = BaseConfig;
class ShopConfig extends BaseConfig {
    report(autowired = undefined) { return `${(0, beanwire_1.autowire)(title, { text: "cover" }, autowired, { call: true, from: [0, "text"] })}, ${super.report(autowired?.slice(1))}`; }
    till(amount, autowired = undefined) { return (0, beanwire_1.autowire)(parts_js_1.Till, { amount, ...notes }, autowired, { from: [0, "amount", ["note", 1], 2], rest: true }); }
    total() {
        const till = this["@beans"].till(5);
        // beanwire-ignore singleton-arguments
        return `${till.currency.sign}${till.amount}, ${till.note}, ${till.steps.map(({ label }) => label).join("+")}, ${this["@beans"].counter(2).start}`;
    }
    counter(start) { return { start }; }
    door() { return { name: "door" }; }
    discount() { return 10; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 2,
            name: "ShopConfig",
            beans: [
                { method: "till", scope: "prototype", private: true },
                "total",
                { method: "counter", lazy: true },
                { ...{ init: (door) => console.log(door.name, "opens"), destroy: (door) => console.log(door.name, "shuts") }, method: "door" },
                { method: "discount", profile: active => active("sale") }
            ],
            components: [parts_js_1.Stock, (parts_js_1.Shelf)],
            componentNames: ["stock", "shelf"]
        };
    }
}
exports.ShopConfig = ShopConfig;
/** A container whose wiring and lookups were compiled with the library. */
async function visitShop() {
    const currency = { sign: "$" };
    const shop = await (0, beanwire_1.createContainer)(ShopConfig, { profiles: ["sale"], beans: { currency } }, {
        format: 2,
        size: 13,
        checkedProfiles: ["sale"],
        beans: {
            "ShopConfig.till": { parameters: [{ name: "amount", among: [] }], autowired: ["given currency", { name: "note", among: [], optional: true }, { among: [["component pay", "component ship"]], all: "rest" }], autowiredAt: 1 },
            "ShopConfig.total": { later: ["new ShopConfig", "ShopConfig.till", "given currency", "component pay", "component ship"] },
            "ShopConfig.counter": { parameters: [{ name: "start", among: [] }], forArguments: true },
            "ShopConfig.report": { autowired: ["given currency", "given currency"], autowiredAt: 0 },
            "component stock": { parameters: [{ name: "coupon", among: [], fallback: "null" }, { name: "container", among: [], fallback: "container" }], notDestroyers: ["close"] },
            "component shelf": { parameters: ["component stock"] }
        },
        lookups: {
            "&&steps.Step[]#747aa2188d": { among: [["component pay", "component ship"]], all: "array" },
            "&&Stock#747aa2188d": "component stock",
            "&&Currency#7a29aa3138": "given currency",
            "&&Label#7a29aa3138": "component label"
        }
    }).start();
    console.log(shop.get("total"), shop.get("discount"), shop.get("&&steps.Step[]#747aa2188d").length, shop.get(parts_js_1.Stock, undefined, "&&Stock#747aa2188d").container === shop);
    await shop.close();
}
