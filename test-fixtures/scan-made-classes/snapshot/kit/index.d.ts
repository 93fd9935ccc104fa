export * from "./named.js";
declare const First: typeof import("./named.js").Plain;
declare const Second: typeof import("./named.js").Plain;
export declare class Kit {
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"Kit","options":{},"beans":[],"members":[],"components":["first","second"],"scanned":[["Kit.Piece ./parts/a.ts","piece"],["Kit.default ./parts/a.ts","plain"],["Kit.Piece ./parts/b.ts","piece"],["Kit.default ./parts/b.ts","plain"]],"signatures":[["constructor"],["component first"],["component second"],["class Kit.Piece ./parts/a.ts"],["class Kit.default ./parts/a.ts"],["class Kit.Piece ./parts/b.ts"],["class Kit.default ./parts/b.ts"]]}'
    ];
    protected static readonly "@beanwire components": unknown | [
        typeof First,
        typeof Second
    ];
    protected static readonly "@beanwire scanned": unknown | [
        typeof import("./parts/a.js").Piece,
        typeof import("./parts/a.js").default,
        typeof import("./parts/b.js").Piece,
        typeof import("./parts/b.js").default
    ];
}
