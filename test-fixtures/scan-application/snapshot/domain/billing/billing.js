export class Repository {
    kind = "billing";
}
export class Billing {
    repository;
    constructor(repository) {
        this.repository = repository;
    }
}
