export class Database {
    url;
    constructor(url = "db://default") {
        this.url = url;
    }
}
