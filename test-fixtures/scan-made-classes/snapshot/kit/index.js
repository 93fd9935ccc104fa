import { Components, Configuration, Scan } from "beanwire";
import { named } from "./named.js";
import * as scanned1 from "./parts/a.js";
import * as scanned2 from "./parts/b.js";
export * from "./named.js";
const First = named("first");
const Second = named("second");
export class Kit {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Kit",
            beans: [],
            components: [First, Second],
            componentNames: ["first", "second"],
            scanned: {
                get "Kit.Piece ./parts/a.ts"() { return scanned1.Piece; },
                get "Kit.default ./parts/a.ts"() { return scanned1.default; },
                get "Kit.Piece ./parts/b.ts"() { return scanned2.Piece; },
                get "Kit.default ./parts/b.ts"() { return scanned2.default; }
            },
            signatures: () => [["constructor"], ["component first"], ["component second"], ["class Kit.Piece ./parts/a.ts"], ["class Kit.default ./parts/a.ts"], ["class Kit.Piece ./parts/b.ts"], ["class Kit.default ./parts/b.ts"]]
        };
    }
}
