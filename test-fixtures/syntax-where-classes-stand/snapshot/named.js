import { Bean, Configuration } from "beanwire";
export default class Named {
    named(url) { return url; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Named",
            beans: [
                "named"
            ],
            signatures: () => [["constructor"], ["named", "gives string", "url: string"]]
        };
    }
}
