import { Bean, Configuration } from "beanwire";
// 😀 Characters of two, three and four bytes come before each edit: é 中 𠮷.
export class Little {
    little() { return { text: "UTF-16LE 😀" }; }
    littleText() { return ["😀", this["@beans"].little() === this["@beans"].little(), this["@beans"].little().text].join(" "); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Little",
            beans: [
                "little",
                "littleText"
            ],
            signatures: () => [["constructor"], ["little", "gives object"], ["littleText", "gives string"]]
        };
    }
}
