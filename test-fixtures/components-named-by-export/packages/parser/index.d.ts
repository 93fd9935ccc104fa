export interface Parsing {
  parse(): string;
}
export declare const Parser: { new (): Parsing };
export declare const Lexer: { new (parser: Parsing): { parser: Parsing } };
