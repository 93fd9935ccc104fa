import { Bean, Configuration, createContainer } from "beanwire";
class Reporter {
    postProcessBeanFactory(definitions) {
        console.log("sees dao:", definitions.some(({ name }) => name === "dao"));
    }
}
class AppConfig {
    constructor() { console.log("configuration built"); }
    reporter() { return new Reporter(); } // warning: instance-post-processor
    dao() { return {}; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "reporter",
                "dao"
            ],
            makes: () => ({ reporter: [Reporter] })
        };
    }
}
createContainer(AppConfig, {}, { format: 3, size: 3, checked: true, processors: [[["AppConfig.reporter"]], []], beans: {} }).start();
