export class User {
  name!: string;
  isAdmin() {
    return true;
  }
}
export class Greeter {
  constructor(readonly current?: User) {}
}
