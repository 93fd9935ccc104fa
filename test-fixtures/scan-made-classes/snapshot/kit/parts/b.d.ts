export declare const Piece: typeof import("../named.js").Plain;
declare const _default: typeof import("../named.js").Plain;
export default _default;
