import { Bean, Conditional, Configuration, createContainer } from "beanwire";
function fail() { throw new Error("failed"); }
class AppConfig {
    dao() { return "😀"; }
    sameLine() { this["@beans"].dao(); this["@beans"].dao(); throw new Error(this["@beans"].dao()); }
    caller() { return ["😀", this["@beans"].dao(), this["@beans"].sameLine()]; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "dao",
                "sameLine",
                "caller"
            ]
        };
    }
}
class Guarded {
    guarded(dao) { return dao; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Guarded",
            beans: [
                { method: "guarded", conditions: [() => fail()] }
            ]
        };
    }
}
/** The line and column of the innermost frames that are in this file. */
function places(work, count) {
    try {
        work();
    }
    catch (error) {
        const { stack } = (error.cause ?? error);
        return [...stack.matchAll(/main\.ts:(\d+:\d+)/g)].slice(0, count).map(([, place]) => place).join(" ");
    }
}
Error.stackTraceLimit = 50;
console.log("a throw, and the call that led to it:", places(() => createContainer(AppConfig, {}, { format: 3, size: 4, checked: true, beans: {} }).get("caller"), 2));
console.log("inside a condition:", places(() => createContainer([AppConfig, Guarded], {}, {
    format: 3,
    size: 6,
    beans: {
        "Guarded.guarded": { parameters: ["AppConfig.dao"] }
    }
}), 2));
console.log("after the wiring:", places(() => [createContainer(AppConfig, {}, { format: 3, size: 4, checked: true, beans: {} }), fail()], 2));
//# sourceMappingURL=main.js.map