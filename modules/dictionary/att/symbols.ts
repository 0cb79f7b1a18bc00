/** How AT&T text spells the symbols that cannot stand for themselves. */

const LTTOOLBOX_EPSILON = 'ε';
const HFST_NAMES = new Map([
  ['', '@0@'],
  [' ', '@_SPACE_@'],
  ['\t', '@_TAB_@'],
]);
const HFST_SYMBOLS = new Map([
  ...Array.from(HFST_NAMES, ([symbol, name]): [string, string] => [name, symbol]),
  ['@_EPSILON_SYMBOL_@', ''],
]);

export function spellSymbol(symbol: string, hfst: boolean): string {
  return hfst ? (HFST_NAMES.get(symbol) ?? symbol) : symbol || LTTOOLBOX_EPSILON;
}

/** HFST's names are always understood. With `hfst`, ε is a Greek letter. */
export function readSymbol(field: string, hfst: boolean): string {
  return HFST_SYMBOLS.get(field) ?? (field === LTTOOLBOX_EPSILON && !hfst ? '' : field);
}
