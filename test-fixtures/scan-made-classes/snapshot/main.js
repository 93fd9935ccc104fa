// One function makes all these classes, so only the constants and the files that hold them tell them apart.
import { Bean, Configuration, createContainer, Import, Scan } from "beanwire";
import { Kit } from "kit";
import * as scanned1 from "./parts/a.js";
import * as scanned2 from "./parts/b.js";
class App {
    words(parts) {
        return parts.map(({ word }) => word).sort();
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "App",
            imports: [Kit],
            beans: [
                "words"
            ],
            scanned: {
                get "App.Piece ./parts/a.ts"() { return scanned1.Piece; },
                get "App.default ./parts/a.ts"() { return scanned1.default; },
                get "App.Piece ./parts/b.ts"() { return scanned2.Piece; },
                get "App.default ./parts/b.ts"() { return scanned2.default; }
            }
        };
    }
}
console.log(createContainer(App, {}, {
    format: 3,
    size: 13,
    checked: true,
    uses: [
        ["Kit", { scanned: [["Kit.Piece ./parts/a.ts", "piece"], ["Kit.default ./parts/a.ts", "plain"], ["Kit.Piece ./parts/b.ts", "piece", "component piece~"], ["Kit.default ./parts/b.ts", "plain", "component plain~"]], libraries: [["Kit", "kit", [["constructor"], ["component first"], ["component second"], ["class Kit.Piece ./parts/a.ts"], ["class Kit.default ./parts/a.ts"], ["class Kit.Piece ./parts/b.ts"], ["class Kit.default ./parts/b.ts"]]]] }],
        ["App", { scanned: [["App.Piece ./parts/a.ts", "piece", "component piece~~"], ["App.default ./parts/a.ts", "plain", "component plain~~"], ["App.Piece ./parts/b.ts", "piece", "component piece~~~"], ["App.default ./parts/b.ts", "plain", "component plain~~~"]] }]
    ],
    beans: {
        "component piece": { names: ["Kit.Piece ./parts/a.ts"] },
        "component plain": { names: ["Kit.default ./parts/a.ts"] },
        "component piece~": { names: ["Kit.Piece ./parts/b.ts"] },
        "component plain~": { names: ["Kit.default ./parts/b.ts"] },
        "App.words": { parameters: [{ name: "parts", among: [["component first", "component second", "component piece", "component plain", "component piece~", "component plain~", "component piece~~", "component plain~~", "component piece~~~", "component plain~~~"]], all: "array" }] },
        "component piece~~": { names: ["App.Piece ./parts/a.ts"] },
        "component plain~~": { names: ["App.default ./parts/a.ts"] },
        "component piece~~~": { names: ["App.Piece ./parts/b.ts"] },
        "component plain~~~": { names: ["App.default ./parts/b.ts"] }
    }
}).get(App, "words").join("\n"));
