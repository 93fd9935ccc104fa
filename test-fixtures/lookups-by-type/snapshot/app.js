import { Bean, Components, Configuration, createContainer, Primary, Scope } from "beanwire";
export class Store {
}
export class DiskStore extends Store {
    kind = "disk";
}
export class UserService {
}
export class Link {
    state = "open";
}
export class Ticket {
}
export class Absent {
    absent = true;
}
export class Box {
    content;
    constructor(content) {
        this.content = content;
    }
}
export class AppConfig {
    smtp() { return { via: "smtp" }; }
    log() { return { via: "log" }; }
    async link() { return new Link(); }
    ticket() { return new Ticket(); }
    words() { return new Box("word"); }
    numbers() { return new Box(1); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "smtp",
                "log",
                "link",
                { method: "ticket", scope: "prototype" },
                "words",
                "numbers"
            ],
            components: [UserService, DiskStore],
            componentNames: ["userService", "diskStore"],
            makes: () => ({ link: [Link], ticket: [Ticket], words: [Box], numbers: [Box] }),
            signatures: () => [["constructor"], ["smtp", "gives Mailer @Primary"], ["log", "gives Mailer"], ["link", "gives Link", "async"], ["ticket", "gives Ticket in scope prototype"], ["words", "gives Box<string>"], ["numbers", "gives Box<number>"], ["component userService"], ["component diskStore"]]
        };
    }
}
export const starting = createContainer(AppConfig, {}, {
    format: 3,
    size: 9,
    checked: true,
    beans: {
        "AppConfig.link": { async: true }
    },
    lookups: {
        "&&UserService#101b8a0320": "component userService",
        "&&Store#101b8a0320": "component diskStore",
        "&&DiskStore#101b8a0320": "component diskStore",
        "&&Mailer#101b8a0320": "AppConfig.smtp",
        "&&Mailer[]#101b8a0320": { among: [["AppConfig.smtp", "AppConfig.log"]], all: "array" },
        "&&Map<string, Mailer>#101b8a0320": { among: [["AppConfig.smtp", "AppConfig.log"]], all: "map" },
        "&&Absent | undefined#101b8a0320": { among: [], optional: true },
        "&&Link#101b8a0320": "AppConfig.link",
        "&&Promise<Link>#101b8a0320": { among: [["AppConfig.link"]], promise: true },
        "&&Named<\"log\", Mailer>#101b8a0320": "AppConfig.log",
        "&&Ticket#101b8a0320": "AppConfig.ticket",
        "&&Provider<Ticket>#101b8a0320": { among: [["AppConfig.ticket"]], provider: true },
        "&&Box<string>#101b8a0320": "AppConfig.words",
        "&&Box<number>#101b8a0320": "AppConfig.numbers",
        "&&Wanted#101b8a0320": "component diskStore",
        "&&Wanted#741cf08109": "AppConfig.smtp",
        "&&Wanted#c56ee25c5a": "AppConfig.log",
        "&&Mailer#3ca690fcbb": "AppConfig.smtp",
        "&&Store#3ca690fcbb": "component diskStore"
    }
}).start();
