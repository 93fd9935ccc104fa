import { Handler } from "./commands.js";

export default class Quit extends Handler {
  readonly word = "quit";
}
