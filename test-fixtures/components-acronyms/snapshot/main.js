import { Bean, Components, Configuration, createContainer } from "beanwire";
class SMSGateway {
    send() {
        return "real";
    }
}
class DB {
}
class S3Client {
}
class HTTP2Server {
}
class URLParser {
}
class Alerts {
    gateway;
    constructor(gateway) {
        this.gateway = gateway;
    }
}
class App {
    // A bean that really has the name keeps it.
    urlParser() {
        return "declared";
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "App",
            beans: [
                "urlParser"
            ],
            components: [SMSGateway, DB, S3Client, HTTP2Server, URLParser, Alerts],
            componentNames: ["sMSGateway", "dB", "s3Client", "hTTP2Server", "uRLParser", "alerts"]
        };
    }
}
const app = createContainer(App, {}, {
    format: 3,
    size: 8,
    checked: true,
    beans: {
        "component sMSGateway": { names: ["sMSGateway", "smsGateway"] },
        "component dB": { names: ["dB", "db"] },
        "component hTTP2Server": { names: ["hTTP2Server", "http2Server"] },
        "component alerts": { parameters: ["component sMSGateway"] }
    }
});
console.log(app.get("smsGateway") === app.get("sMSGateway"), app.get("db") === app.get("dB"));
console.log(app.has("s3Client"), app.has("http2Server"), app.get("urlParser"), app.get("uRLParser") instanceof URLParser);
const doubled = createContainer(App, { beans: { smsGateway: { send: () => "fake" } } }, {
    format: 3,
    size: 8,
    checked: true,
    beans: {
        "component sMSGateway": { names: ["sMSGateway", "smsGateway"] },
        "component dB": { names: ["dB", "db"] },
        "component hTTP2Server": { names: ["hTTP2Server", "http2Server"] },
        "component alerts": { parameters: ["component sMSGateway"] }
    },
    lookups: {
        "&&Alerts#101b8a0320": "component alerts"
    }
});
console.log(doubled.get(Alerts, undefined, "&&Alerts#101b8a0320").gateway.send());
