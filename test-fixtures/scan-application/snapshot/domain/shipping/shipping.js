export class Repository {
    kind = "shipping";
}
export class Shipping {
    repository;
    constructor(repository) {
        this.repository = repository;
    }
}
