import { Bean, Components, Configuration, createContainer } from "beanwire";

class SMSGateway {
  send() {
    return "real";
  }
}
class DB {}
class S3Client {}
class HTTP2Server {}
class URLParser {}
class Alerts {
  constructor(readonly gateway: SMSGateway) {}
}

@Configuration
@Components(SMSGateway, DB, S3Client, HTTP2Server, URLParser, Alerts)
class App {
  // A bean that really has the name keeps it.
  @Bean urlParser() {
    return "declared";
  }
}

const app = createContainer(App);
console.log(app.get("smsGateway") === app.get("sMSGateway"), app.get("db") === app.get("dB"));
console.log(app.has("s3Client"), app.has("http2Server"), app.get("urlParser"), app.get("uRLParser") instanceof URLParser);

const doubled = createContainer(App, { beans: { smsGateway: { send: () => "fake" } } });
console.log(doubled.get(Alerts).gateway.send());
