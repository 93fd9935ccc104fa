import { Bean, Components, Configuration, createContainer } from "beanwire";
class Clock {
    now = 7;
}
class Bus {
    listeners = [];
    send = (event) => event;
}
class Server extends Bus {
}
class MemoryStore {
    source;
    constructor(source) {
        this.source = source;
    }
    put = (row) => row;
}
class Uploads {
    bus;
    numbers;
    texts;
    constructor(bus, numbers, texts) {
        this.bus = bus;
        this.numbers = numbers;
        this.texts = texts;
    }
}
class Mirror {
    original;
    constructor(original) {
        this.original = original;
    }
}
class App {
    server() {
        return new Server();
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "App",
            beans: [
                "server"
            ],
            components: [Clock, Bus, MemoryStore, Uploads],
            componentNames: ["clock", "bus", "memoryStore", "uploads"],
            makes: () => ({ server: [Server] }),
            signatures: () => [["constructor"], ["server", "gives Server"], ["component clock"], ["component bus"], ["component memoryStore", "source: Clock"], ["component uploads", "bus: Bus<string>", "numbers: Store<number>", "?texts: Store<string>"]]
        };
    }
}
export class Mirrors {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Mirrors",
            beans: [],
            components: [Mirror],
            componentNames: ["mirror"],
            signatures: () => [["constructor"], ["component mirror", "?original: Store<Row>"]]
        };
    }
}
const app = createContainer(App, {}, {
    format: 3,
    size: 6,
    checked: true,
    beans: {
        "component memoryStore": { parameters: ["component clock"] },
        "component uploads": { parameters: ["component bus", "component memoryStore", { name: "texts", among: [], optional: true }] }
    },
    lookups: {
        "&&Uploads#101b8a0320": "component uploads",
        "&&MemoryStore#101b8a0320": "component memoryStore",
        "&&Clock#101b8a0320": "component clock"
    }
});
const { bus, numbers, texts } = app.get(Uploads, undefined, "&&Uploads#101b8a0320");
console.log(bus.constructor.name, numbers.constructor.name, texts);
console.log(app.get(MemoryStore, undefined, "&&MemoryStore#101b8a0320").source === app.get(Clock, undefined, "&&Clock#101b8a0320"));
