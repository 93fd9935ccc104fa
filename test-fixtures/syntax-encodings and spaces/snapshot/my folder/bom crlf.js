import { Bean, Configuration } from "beanwire";
// 😀 Characters of two, three and four bytes come before each edit: é 中 𠮷.
export class Marked {
    marked() { return { text: "BOM and CRLF 😀" }; }
    markedText() { return ["😀", this["@beans"].marked() === this["@beans"].marked(), this["@beans"].marked().text].join(" "); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Marked",
            beans: [
                "marked",
                "markedText"
            ],
            signatures: () => [["constructor"], ["marked", "gives object"], ["markedText", "gives string"]]
        };
    }
}
