import { Bean, Configuration, createContainer, Import } from "beanwire";
import { make, made } from "./made.js";
import { Orders } from "./orders.js";
class Deep {
    deep() { return make("deep"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Deep",
            beans: [
                "deep"
            ]
        };
    }
}
class Left {
    left() { return make("left"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Left",
            imports: [Deep],
            beans: [
                "left"
            ]
        };
    }
}
class Right {
    right() { return make("right"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Right",
            imports: [Deep],
            beans: [
                "right"
            ]
        };
    }
}
const BRANCHES = [Left, Right];
class AppConfig {
    z() { return make("z"); }
    a() { return make("a"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [...BRANCHES, Deep],
            beans: [
                "z",
                "a"
            ]
        };
    }
}
async function main() {
    await createContainer(AppConfig, {}, { format: 3, size: 9, checked: true, beans: {} }).start();
    console.log("depth first, each class once:", made.splice(0).join(" "));
    await createContainer([Right, AppConfig, Right], {}, { format: 3, size: 9, checked: true, beans: {} }).start();
    console.log("roots as listed:", made.splice(0).join(" "));
    const app = await createContainer(Orders, {}, {
        format: 3,
        size: 5,
        beans: {
            "Users.greeting": { parameters: ["new Orders"] }
        }
    }).start();
    console.log("a cycle between files:", made.splice(0).join(" "), app.get("greeting"));
}
main();
