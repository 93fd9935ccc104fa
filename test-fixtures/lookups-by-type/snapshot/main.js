import { Bean, Configuration, createContainer } from "beanwire";
import { AppConfig, Box, DiskStore, Link, starting, Store, Ticket, UserService } from "./app.js";
import { describe, find } from "./elsewhere.js";
class OtherConfig {
    mailer() { return { via: "other" }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "OtherConfig",
            beans: [
                "mailer"
            ]
        };
    }
}
async function main() {
    const app = await starting;
    console.log(app.get(UserService, undefined, "&&UserService#101b8a0320") === app.get("userService"), app.get(Store, undefined, "&&Store#101b8a0320") === app.get(DiskStore, undefined, "&&DiskStore#101b8a0320"), app.get("&&Mailer#101b8a0320").via);
    console.log(app.get("&&Mailer[]#101b8a0320").length, [...app.get("&&Map<string, Mailer>#101b8a0320").keys()].join(), app.get("&&Absent | undefined#101b8a0320"));
    console.log(app.get(Link, undefined, "&&Link#101b8a0320").state, (await app.get("&&Promise<Link>#101b8a0320")).state, app.get("&&Named<\"log\", Mailer>#101b8a0320").via);
    console.log(app.get(Ticket, undefined, "&&Ticket#101b8a0320") === app.get(Ticket, undefined, "&&Ticket#101b8a0320"), app.get("&&Provider<Ticket>#101b8a0320")() instanceof Ticket);
    console.log(app.get("&&Box<string>#101b8a0320").content, app.get((Box), undefined, "&&Box<number>#101b8a0320").content, app.get(AppConfig).log().via);
    console.log(describe(app), find(app, UserService) === app.get(UserService, undefined, "&&UserService#101b8a0320"), find(app, Link).state);
    {
        console.log(app.get("&&Wanted#101b8a0320").kind);
    }
    {
        console.log(app.get("&&Wanted#741cf08109").via);
    }
    {
        console.log(app.get("&&Wanted#c56ee25c5a").via);
    }
    const again = createContainer(AppConfig, {}, {
        format: 3,
        size: 9,
        checked: true,
        beans: {
            "AppConfig.link": { async: true }
        },
        lookups: {
            "&&Named<\"smtp\", Mailer>#101b8a0320": "AppConfig.smtp",
            "&&Mailer#3ca690fcbb": "AppConfig.smtp",
            "&&Store#3ca690fcbb": "component diskStore"
        }
    });
    console.log(again.get("&&Named<\"smtp\", Mailer>#101b8a0320").via, new Map([[UserService, "a map's own"]]).get(UserService));
    const other = createContainer(OtherConfig, {}, {
        format: 3,
        size: 2,
        checked: true,
        beans: {},
        lookups: {
            "&&Mailer#101b8a0320": "OtherConfig.mailer",
            "&&Mailer#3ca690fcbb": "OtherConfig.mailer",
            "&&Store#3ca690fcbb": { among: [] }
        }
    });
    console.log(other.get("&&Mailer#101b8a0320").via);
    try {
        describe(other);
    }
    catch (error) {
        console.log(error.code);
    }
}
void main();
