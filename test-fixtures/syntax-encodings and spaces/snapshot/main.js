import { Bean as 豆, Configuration as 配置, createContainer as 创建, Import } from "beanwire";
import { Big } from "./big-endian.js";
import { Little } from "./little-endian.js";
import { Marked } from "./my folder/bom crlf.js";
class 数据库 {
    名 = "主库";
}
/* 😀 */ class 应用 {
    库() { return new 数据库(); }
    服务(来源) { return `😀 ${来源 === this["@beans"].库()} ${this["@beans"].\u5e93().名}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "\u5E94\u7528",
            imports: [/* 😀 */ Marked, Little, Big],
            beans: [
                "\u5E93",
                { method: "\u670D\u52A1", name: "\u670D\u52A1\uD83D\uDE00" }
            ],
            makes: () => ({ "\u5E93": [数据库] })
        };
    }
}
const 容器 = 创建(应用 /* 😀 */, {}, {
    format: 3,
    size: 12,
    checked: true,
    beans: {
        "\u5E94\u7528.\u670D\u52A1": { parameters: ["\u5E94\u7528.\u5E93"] }
    }
});
for (const 名 of ["markedText", "littleText", "bigText", "服务😀"])
    console.log(容器.get(名));
