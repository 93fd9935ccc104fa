export class Fake {}
