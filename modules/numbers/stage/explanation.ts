import { escapeText } from '../../stream/escape.ts';
import type { Reason } from '../../stream/stage.ts';
import type { Edit } from '../text/edit.ts';
import { MARKUP } from '../text/tokens.ts';

const SHOWN_CONTEXT = 30;

/**
 * A numeral in its context, then its candidates with their scores.
 *
 *     к ⟦336⟧ часам (cardinal)
 *        1.000  тремстам тридцати шести
 */
export function explanationOf({ start, end, words, construct, candidates = [] }: Edit, text: string): string {
  // A unit's words are in the candidates of its number.
  if (construct === 'unit') return '';
  const before = text.slice(Math.max(0, start - SHOWN_CONTEXT), start).replace(start > SHOWN_CONTEXT ? /^\S*/ : '', '');
  const after = text.slice(end, end + SHOWN_CONTEXT).replace(end + SHOWN_CONTEXT < text.length ? /\S*$/ : '', '');
  const context = `${before}⟦${text.slice(start, end)}⟧${after}`.replaceAll(MARKUP, '').replace(/\s+/g, ' ').trim();
  const lines = candidates.map((candidate) => `${candidate.score.toFixed(3).padStart(8)}  ${candidate.words}\n`);
  return escapeText(`${context} (${construct})\n${lines.join('') || `    rule  ${words.trim()}\n`}`);
}

/** The same for a trace. */
export function reasonsFor({ words, construct, candidates = [] }: Edit): Reason[] {
  if (candidates.length === 0) return [{ text: `wrote «${words.trim()}» by the rule for a ${construct}` }];
  return candidates.map(({ words, score }, rank) => ({
    text: `${rank === 0 ? 'chose' : 'not'} «${words}» (${score.toFixed(2)})`,
  }));
}
