/** Colour for the terminal. Users' text goes through `visible` first, so that it cannot drive the terminal. */

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };

export type Paint = (style: keyof typeof CODES | undefined, text: string) => string;

/** Shows control characters as their pictures, and those that reorder text as their numbers. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0);
    if (character === '\n') return '⏎';
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

export function painter(isColoured: boolean): Paint {
  return (style, text) =>
    isColoured && style && text !== '' ? `\x1b[${CODES[style]}m${visible(text)}\x1b[0m` : visible(text);
}

export function wantsColour(stream: { isTTY?: boolean }, { NO_COLOR, TERM } = process.env): boolean {
  return Boolean(stream.isTTY) && !NO_COLOR && TERM !== 'dumb';
}

/** In columns of a terminal, near enough: combining marks take none, and East Asian characters two. */
export function widthOf(text: string): number {
  const shown = visible(text).replace(/\p{Mn}/gu, '');
  return [...shown].length + (shown.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{EPres}]/gu)?.length ?? 0);
}

export function padding(text: string, width: number): string {
  return ' '.repeat(Math.max(0, width - widthOf(text)));
}
