import { Components, Configuration, createContainer, Import } from "beanwire";
import { Lexer, Parser, type Parsing } from "parser";
import { RelayConfig } from "relay";
import Telefax from "./fax.js";
import * as all from "./index.js";
import * as push from "./push-sender.js";

// A script has put it there.
declare const Tracker: { new (): { id: number } };
Object.assign(globalThis, { Tracker: class { id = 7; } });

@Configuration
@Import(RelayConfig)
@Components(all, push, Telefax, Parser, Lexer, Tracker)
class App {}

const app = createContainer(App);
console.log(app.get<all.Mail>("mail").send(), app.get<Telefax>("telefax").send());
console.log(app.has("pushSender"), app.has("relay"), app.get<{ id: number }>("tracker").id);
console.log(app.get<Parsing>("parser").parse(), app.get(Lexer).parser === app.get("parser"));
