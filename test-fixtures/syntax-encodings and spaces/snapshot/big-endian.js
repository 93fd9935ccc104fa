import { Bean, Configuration } from "beanwire";
// 😀 Characters of two, three and four bytes come before each edit: é 中 𠮷.
export class Big {
    big() { return { text: "UTF-16BE 😀" }; }
    bigText() { return ["😀", this["@beans"].big() === this["@beans"].big(), this["@beans"].big().text].join(" "); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Big",
            beans: [
                "big",
                "bigText"
            ],
            signatures: () => [["constructor"], ["big", "gives object"], ["bigText", "gives string"]]
        };
    }
}
