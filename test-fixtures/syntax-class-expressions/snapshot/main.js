import { Bean, Configuration, createContainer, Import } from "beanwire";
const Held = class {
    token() { return {}; }
    same() { return this["@beans"].token() === this["@beans"].token(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Held",
            beans: [
                "token",
                "same"
            ],
            signatures: () => [["constructor"], ["token", "gives object"], ["same", "gives boolean"]]
        };
    }
};
export class AfterExport {
    url(port, same) { return `:${port} ${same}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AfterExport",
            imports: [Held, class {
                    port() { return 80; }
                    get "@beans"() { return this; }
                    static "@beanwire"() {
                        return {
                            format: 3,
                            name: "default",
                            beans: [
                                "port"
                            ],
                            signatures: () => [["constructor"], ["port", "gives number"]]
                        };
                    }
                }],
            beans: [
                "url"
            ],
            signatures: () => [["constructor"], ["url", "gives string", "port: number", "same: boolean"]]
        };
    }
}
console.log("in a const, and in @Import:", createContainer(AfterExport, {}, {
    format: 3,
    size: 7,
    checked: true,
    beans: {
        "AfterExport.url": { parameters: ["default.port", "Held.same"] }
    }
}).get("url"), Held.name);
console.log("as the root:", createContainer(class {
    twice(port) { return port * 2; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "default",
            beans: [
                "twice"
            ],
            signatures: () => [["constructor"], ["twice", "gives number", "port: number"]]
        };
    }
}, { beans: { port: 4 } }, {
    format: 3,
    size: 2,
    checked: true,
    beans: {
        "default.twice": { parameters: ["given port"] }
    }
}).get("twice"));
