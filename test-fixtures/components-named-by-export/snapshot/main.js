import { Components, Configuration, createContainer, Import } from "beanwire";
import { Lexer, Parser } from "parser";
import { RelayConfig } from "relay";
import Telefax from "./fax.js";
import * as all from "./index.js";
import * as push from "./push-sender.js";
Object.assign(globalThis, { Tracker: class {
        id = 7;
    } });
class App {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "App",
            imports: [RelayConfig],
            beans: [],
            components: [all, push, Telefax, Parser, Lexer, Tracker],
            componentNames: [{ Mail: "mail" }, { default: "pushSender" }, "telefax", "parser", "lexer", "tracker"]
        };
    }
}
const app = createContainer(App, {}, {
    format: 3,
    size: 9,
    checked: true,
    uses: [
        ["RelayConfig", { libraries: [["RelayConfig", "relay", [["constructor"], ["component parser"], ["component relay"]]]] }]
    ],
    beans: {
        "component lexer": { parameters: ["component parser"] }
    },
    lookups: {
        "&&Lexer#101b8a0320": "component lexer"
    }
});
console.log(app.get("mail").send(), app.get("telefax").send());
console.log(app.has("pushSender"), app.has("relay"), app.get("tracker").id);
console.log(app.get("parser").parse(), app.get(Lexer, undefined, "&&Lexer#101b8a0320").parser === app.get("parser"));
