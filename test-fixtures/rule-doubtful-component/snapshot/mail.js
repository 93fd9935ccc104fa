export class Mailer {
    host;
    constructor(host = "localhost") {
        this.host = host;
    }
}
