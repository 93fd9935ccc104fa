import type { Plugin } from "../index.js";
export default class implements Plugin {
    readonly name = "gift wrap";
}
