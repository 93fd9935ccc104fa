// A file may import a value and declare a type of the same name, or the other way round. The two share a symbol.

interface Enums {
  readonly SyntaxKind: Record<"ImportType" | "QualifiedName" | "TypeReference", number>;
  readonly SymbolFlags: Record<"Alias" | "Type" | "Value", number>;
}

interface Name {
  readonly kind: number;
  readonly parent: Name;
  readonly isTypeOf?: boolean;
}

interface Flagged {
  readonly flags: number;
}

/** Whether the symbol only leads on to what the name means in its place. */
export function leadsOn({ SyntaxKind, SymbolFlags }: Enums, name: Name, { flags }: Flagged): boolean {
  if (!(flags & SymbolFlags.Alias)) return false;
  let holder = name.parent;
  while (holder.kind === SyntaxKind.QualifiedName) holder = holder.parent;
  const isType =
    holder.kind === SyntaxKind.TypeReference || (holder.kind === SyntaxKind.ImportType && !holder.isTypeOf);
  return !(flags & (isType ? SymbolFlags.Type : SymbolFlags.Value));
}

/** Follows imports and re-exports from a name's own symbol. */
export function followImports<Symbol extends Flagged>(
  enums: Enums,
  name: Name,
  symbol: Symbol | undefined,
  aliased: (symbol: Symbol) => Symbol,
): Symbol | undefined {
  // Files that declare such a name may import it in a circle.
  for (const passed: Symbol[] = []; symbol && leadsOn(enums, name, symbol) && !passed.includes(symbol);) {
    passed.push(symbol);
    symbol = aliased(symbol);
  }
  return symbol;
}
