import { Components, Configuration, createContainer, Import } from "beanwire";
import { Lexer, Parser, type Parsing } from "parser";
import { RelayConfig } from "relay";
import Telefax from "./fax.js";
import * as all from "./index.js";
import * as push from "./push-sender.js";

@Configuration
@Import(RelayConfig)
@Components(all, push, Telefax, Parser, Lexer)
class App {}

const app = createContainer(App);
console.log(app.get<all.Mail>("mail").send(), app.get<Telefax>("telefax").send());
console.log(app.has("pushSender"), app.has("relay"));
console.log(app.get<Parsing>("parser").parse(), app.get(Lexer).parser === app.get("parser"));
