import { Bean, Configuration, createContainer } from "beanwire";
let made = 0;
class Dao {
    id = ++made;
}
class Base {
    fromBase() { return this.dao(); }
}
class AppConfig extends Base {
    arrow = () => this["@beans"].dao();
    dao() { return new Dao(); }
    rewritten() {
        const closure = () => this["@beans"].dao();
        return {
            "bean method": this["@beans"].dao(),
            "plain method": this.plain(),
            "private helper": this.helper(),
            accessor: this.current,
            closure: closure(),
            "arrow field": this.arrow(),
            "default argument": this.defaulted(),
        };
    }
    async afterAwait() { await null; return this["@beans"].dao(); }
    indirect() {
        const self = this;
        const key = "dao";
        const { dao } = this;
        return {
            self: self.dao(),
            element: this["@beans"]["dao"](),
            optional: this["@beans"].dao?.(),
            "optional this": this["@beans"]?.dao(),
            asserted: this["@beans"].dao(),
            parenthesised: (this["@beans"].dao)(),
            bind: this.dao.bind(this)(),
            call: dao.call(this),
            any: this[key](),
            "base class": this.fromBase(),
        };
    }
    otherObjects() {
        const literal = { dao: () => "literal", viaThis() { return this.dao(); } };
        class Nested {
            dao() { return "nested class"; }
            field = this.dao();
        }
        function detached() { return this.dao(); }
        return [literal.dao(), literal.viaThis(), new Nested().field, detached.call({ dao: () => "function" })];
    }
    plain() { return this["@beans"].dao(); }
    helper() { return this["@beans"].dao(); }
    get current() { return this["@beans"].dao(); }
    defaulted(dao = this["@beans"].dao()) { return dao; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "dao",
                "rewritten",
                "afterAwait",
                "indirect",
                "otherObjects"
            ],
            makes: () => ({ dao: [Dao] })
        };
    }
}
const ids = (routes) => Object.entries(routes).map(([route, { id }]) => `${route} ${id}`).join(", ");
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 6,
        checked: true,
        beans: {
            "AppConfig.afterAwait": { async: true },
            "AppConfig.indirect": { later: ["AppConfig.dao"] }
        }
    }).start();
    console.log(ids(app.get(AppConfig, "rewritten")));
    console.log(ids(app.get(AppConfig, "indirect")));
    console.log(ids({ "after await": await app.get(AppConfig, "afterAwait"), outside: app.get(AppConfig).dao() }));
    console.log("left alone:", app.get(AppConfig, "otherObjects").join(", "));
    console.log("bodies run:", made);
    const second = createContainer(AppConfig, {}, {
        format: 3,
        size: 6,
        checked: true,
        beans: {
            "AppConfig.afterAwait": { async: true },
            "AppConfig.indirect": { later: ["AppConfig.dao"] }
        }
    });
    console.log("second container:", second.get(AppConfig).plain().id, "first:", app.get(AppConfig).plain().id);
    const ordinary = new AppConfig(); // warning: unmanaged-configuration
    console.log("ordinary object:", ordinary.plain().id, ordinary.plain().id, ordinary.dao().id);
    const managed = app.get(AppConfig);
    console.log("managed instance:", managed instanceof AppConfig, managed.constructor === AppConfig, Object.keys(managed).join());
}
main();
