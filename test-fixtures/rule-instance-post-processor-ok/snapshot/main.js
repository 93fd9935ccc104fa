import { Bean, Configuration, createContainer } from "beanwire";
class Reporter {
    postProcessBeanFactory(definitions) {
        console.log("sees dao:", definitions.some(({ name }) => name === "dao"));
    }
}
class AppConfig {
    constructor() { console.log("configuration built"); }
    static reporter() { return new Reporter(); }
    tracer() { return {}; }
    dao() { return {}; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "reporter", static: true },
                "tracer",
                "dao"
            ],
            makes: () => ({ "static reporter": [Reporter] })
        };
    }
}
createContainer(AppConfig, {}, { format: 3, size: 4, checked: true, processors: [[["static AppConfig.reporter"]], [["AppConfig.tracer"]]], beans: {} }).start();
