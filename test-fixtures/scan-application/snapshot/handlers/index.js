export class Command {
    constructor() { }
}
export class Quit extends Command {
    word = "quit";
}
export class Help extends Command {
    word = "help";
}
