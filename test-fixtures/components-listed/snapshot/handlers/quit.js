import { Handler } from "./commands.js";
export default class Quit extends Handler {
    word = "quit";
}
