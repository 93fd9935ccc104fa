import { Bean, Configuration } from "beanwire";
export default class Named {
    named(url) { return url; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 2,
            name: "Named",
            beans: [
                "named"
            ]
        };
    }
}
