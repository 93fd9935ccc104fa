import { Bean, Configuration, createContainer } from "beanwire";
class AppConfig {
    static clock() { return {}; }
    static timer() { return this.clock(); } // warning: static-call
    job() { return AppConfig.clock(); } // warning: static-call
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "clock", static: true },
                { method: "timer", static: true },
                "job"
            ]
        };
    }
}
const app = createContainer(AppConfig, {}, { format: 3, size: 4, checked: true, beans: {} });
console.log(app.get("timer") === app.get("clock"), app.get("job") === app.get("clock"));
console.log(AppConfig.clock() === app.get("clock")); // warning: static-call
