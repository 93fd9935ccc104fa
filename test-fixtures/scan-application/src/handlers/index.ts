import type { Handler } from "../domain/ports.js";

export abstract class Command implements Handler {
  abstract readonly word: string;
  protected constructor() {}
}
export class Quit extends Command {
  readonly word = "quit";
}
export class Help extends Command {
  readonly word = "help";
}
