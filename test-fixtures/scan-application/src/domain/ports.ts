export interface Mailer {
  send(): string;
}
export interface Handler {
  readonly word: string;
}
