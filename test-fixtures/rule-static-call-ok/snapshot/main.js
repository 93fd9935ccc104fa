import { Bean, Configuration, createContainer } from "beanwire";
class Clock {
    static clock() { return new Clock(); }
}
class AppConfig {
    static label() { return "job"; }
    static clock() { return Clock.clock(); }
    job(clock) { return { clock, label: AppConfig.label() }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "clock", static: true },
                "job"
            ],
            makes: () => ({ "static clock": [Clock] })
        };
    }
}
const app = createContainer(AppConfig, {}, {
    format: 3,
    size: 3,
    checked: true,
    beans: {
        "AppConfig.job": { parameters: ["static AppConfig.clock"] }
    }
});
const { clock, label } = app.get(AppConfig, "job");
console.log(label, clock === app.get("clock"));
