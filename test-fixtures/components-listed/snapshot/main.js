import { Bean, Components, Configuration, createContainer, Import } from "beanwire";
import * as handlers from "./handlers/index.js";
import { FixedClock as Time, OrderService, SENDERS, UserService } from "./services.js";
const Alias = UserService;
const Stamped = (base) => class extends base {
    stamp = "stamped";
};
class Note {
    orders;
    constructor(orders) {
        this.orders = orders;
    }
}
const StampedNote = Stamped(Note);
const SameShape = Stamped(Note);
class UserConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "UserConfig",
            beans: [],
            components: [UserService],
            componentNames: ["userService"]
        };
    }
}
class AppConfig {
    greeting() {
        return "hello";
    }
    words(all) {
        return all.map(({ word }) => word).join();
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [UserConfig],
            beans: [
                "greeting",
                "words"
            ],
            components: [OrderService, Alias, handlers, [Time], ...SENDERS, StampedNote, SameShape],
            componentNames: ["orderService", "userService", { Login: "login", Renamed: "quit", SignIn: "login" }, ["fixedClock"], "mailer", "pager", "stampedNote", "sameShape"]
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 13,
        checked: true,
        beans: {
            "component userService": { parameters: ["component fixedClock", "AppConfig.greeting"] },
            "AppConfig.words": { parameters: [{ name: "all", among: [["component login", "component quit"]], all: "array" }] },
            "component orderService": { parameters: ["component userService"] },
            "component login": { parameters: ["component userService"] },
            "component stampedNote": { parameters: ["component orderService"] },
            "component sameShape": { parameters: ["component orderService"] }
        }
    }).start();
    const users = app.get("userService");
    console.log(users.greeting, users.clock.now(), app.get("words"));
    console.log(app.get("orderService").users === users, app.get("login").users === users);
    console.log(app.get("stampedNote").orders === app.get("orderService"));
    console.log(app.get(StampedNote) instanceof StampedNote, app.get(SameShape) instanceof SameShape);
    const names = ["fixedClock", "mailer", "pager", "quit", "alias", "signIn", "handler", "token", "hidden", "renamed"];
    console.log(names.filter((name) => app.has(name)).join());
    await app.close();
}
void main();
