export class Plugin {
  run() {}
}
export class Spelling extends Plugin {}
export class Host {
  constructor(readonly plugins: Plugin[]) {}
}
