/** Grammars hold ICU regular expressions. This rewrites them as JavaScript's, and knows what it cannot rewrite. */

const LINE_ENDS = '\\n-\\r\\x85\\u2028\\u2029';
const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\u200c\\u200d';
const WORD_EDGE = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;

/** ICU's shorthands cover all of Unicode. Each of these can stand inside brackets. */
const CLASS_ESCAPES: Readonly<Record<string, string | undefined>> = {
  '\\d': '\\p{Nd}',
  '\\D': '\\P{Nd}',
  '\\s': '\\p{White_Space}',
  '\\S': '\\P{White_Space}',
  '\\w': WORD,
};

const OUTSIDE_BRACKETS: Readonly<Record<string, string | undefined>> = {
  '.': `[^${LINE_ENDS}]`,
  $: `(?=(?:\\r\\n|[${LINE_ENDS}])?$)`,
  '\\W': `[^${WORD}]`,
  '\\b': WORD_EDGE,
  '\\B': `(?!${WORD_EDGE})`,
  ']': '\\]',
};

const ESCAPE = String.raw`\\[pP]\{[^}]*\}|\\u[\dA-Fa-f]{4}|\\x[\dA-Fa-f]{2}|\\.`;
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[\^?\]?(?:\\.|[^\\\]])*\]|\(\?(?:[:=!>]|<[=!])|(?:[*+?]|\{\d+,?\d*\})[+?]?|.`,
  'gsu',
);
const ESCAPE_OR_BRACKET = new RegExp(`${ESCAPE}|\\]`, 'gsu');

export class Regex {
  readonly groupCount: number;
  private readonly expression: RegExp;

  /** Throws a `SyntaxError` if the pattern is bad or is beyond us. */
  constructor(pattern: string, ignoreCase: boolean) {
    const { source, groupCount } = translate(pattern);
    this.groupCount = groupCount;
    this.expression = new RegExp(source, ignoreCase ? 'iu' : 'u');
  }

  test(text: string): boolean {
    return this.expression.test(text);
  }

  /** What each group captured, or nothing if the text does not match. */
  capture(text: string): string[] | undefined {
    const match = this.expression.exec(text);
    if (match === null) return undefined;
    return Array.from({ length: this.groupCount }, (_, index) => match.groups?.[`g${index + 1}`] ?? '');
  }
}

/** Groups get names, because those that stand in for atomic groups would upset the numbering. */
function translate(pattern: string): { source: string; groupCount: number } {
  const atoms: string[] = [];
  const openGroups: number[] = [];
  let groupCount = 0;
  let atomicCount = 0;
  const atomic = (body: string): string => `(?:(?=(?<a${++atomicCount}>${body}))\\k<a${atomicCount}>)`;

  for (const [token] of pattern.matchAll(TOKEN)) {
    if (token[0] === '(') {
      openGroups.push(atoms.length);
      atoms.push(token === '(' ? `(?<g${++groupCount}>` : token);
    } else if (token === ')') {
      const [opener, ...body] = atoms.splice(openGroups.pop() ?? atoms.length);
      atoms.push(opener === '(?>' ? atomic(body.join('')) : `${opener ?? ''}${body.join('')})`);
    } else if (/^[*+?{].*\+$/.test(token)) atoms.push(atomic((atoms.pop() ?? '') + token.slice(0, -1)));
    else if (token[0] === '[') atoms.push(translateBrackets(token));
    else if (/^\\[1-9]$/.test(token)) atoms.push(`\\k<g${token[1]}>`);
    else if (token in CLASS_ESCAPES) atoms.push(`[${CLASS_ESCAPES[token]}]`);
    else atoms.push(OUTSIDE_BRACKETS[token] ?? (token[0] === '\\' ? translateEscape(token) : token));
  }
  return { source: atoms.join(''), groupCount };
}

function translateBrackets(token: string): string {
  const body = token.slice(1, -1);
  if (/\[|&&|.--.|^:.*:$|\\b/.test(body.replace(/\\[^b]/gs, '_'))) throw new SyntaxError('a set operation');
  return `[${body.replace(ESCAPE_OR_BRACKET, (part) => (part === ']' ? '\\]' : (CLASS_ESCAPES[part] ?? translateEscape(part))))}]`;
}

/** ICU lets a backslash stand before any punctuation; JavaScript does not. */
function translateEscape(sequence: string): string {
  if (/^\\[\dA-Za-z]/.test(sequence)) {
    if (!/^\\[fnpPrtux]/.test(sequence)) throw new SyntaxError(`the escape ${sequence}`);
    return sequence;
  }
  return `\\u{${sequence.codePointAt(1)?.toString(16)}}`;
}
