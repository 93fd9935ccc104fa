export class Mailer {
  constructor(readonly host = "localhost") {}
}
