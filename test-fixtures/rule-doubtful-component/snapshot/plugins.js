export class Plugin {
    run() { }
}
export class Spelling extends Plugin {
}
export class Host {
    plugins;
    constructor(plugins) {
        this.plugins = plugins;
    }
}
