export class Reports {
    database;
    constructor(database) {
        this.database = database;
    }
}
