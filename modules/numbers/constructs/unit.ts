import { type Inflection, streamTags } from '../grammar/inflection.ts';
import type { Abbreviation } from '../notation/abbreviations.ts';
import type { Phrase } from '../notation/phrase.ts';
import type { Edit } from '../text/edit.ts';
import { fold, SPACES } from '../text/tokens.ts';
import type { Site } from './site.ts';

/** An abbreviation with its place in the text, and with its dot unless that also ends the sentence. */
export interface Placed<Meaning> extends Abbreviation<Meaning> {
  readonly start: number;
}

const DOT_INSIDE_SENTENCE = new RegExp(
  String.raw`\.(?=[,;:/)!?]|[${SPACES}]{0,4}(?:\r?\n|[-–—(«"]{1,2}[${SPACES}]?)?[*#@]?\p{Ll}|(?<=\p{Ll}\.) \p{Lu}{3}|[-–—]\d| \d+ ?\p{Ll}{1,3}\.)`,
  'uy',
);
const END_OF_PHRASE = new RegExp(`[${SPACES}]{0,4}(?:[,;)\\r\\n]|\\.(?![${SPACES}]?[\\p{Ll}\\d])|$)`, 'uy');
/** The first letter of "т. е." or "Т. Иванов". */
const INITIAL = /\p{L}\.\s?\p{L}\.|\p{Lu}\.\s?\p{Lu}\p{Ll}/uy;
const NUMBER_AFTER_DOT = /\.\s?\d/y;

/** Where an abbreviation ends, counting a dot after which the sentence goes on. */
export function endWithDot(site: Site, end: number): number {
  return /\p{L}/u.test(site.text[end - 1]) && site.match(DOT_INSIDE_SENTENCE, end) ? end + 1 : end;
}

/** The unit that comes next after a place. */
export function unitAfter(site: Site, index: number): Placed<Phrase> | undefined {
  const { units, lists } = site.notation;
  const start = site.skipGap(index);
  const unit = units.at(site.text, start);
  if (!unit) return undefined;
  const written = site.text.slice(start, unit.end);
  if (/^\p{L}$/u.test(written)) {
    const isLabel = lists.labels.has(fold(written)) && site.match(NUMBER_AFTER_DOT, unit.end);
    if (isLabel || site.match(INITIAL, start)) return undefined;
    // Inside a sentence, only a unit is written with a capital, or with no space before it.
    const isClear = start === index || site.match(END_OF_PHRASE, unit.end) || isLoneCapital(site, written, unit.end);
    if (lists['doubtful-units'].has(fold(written)) && !(isClear && written === unit.key)) return undefined;
  }
  return { ...unit, start, end: endWithDot(site, unit.end) };
}

function isLoneCapital(site: Site, letter: string, end: number): boolean {
  return /\p{Lu}/u.test(letter) && site.notation.lists['list-links'].has(site.wordAfter(end).word);
}

/** Whether a unit or a scale such as "млн" comes next. */
export function hasAbbreviation(site: Site, index: number): boolean {
  return (unitAfter(site, index) ?? site.notation.scales.at(site.text, site.skipGap(index))) !== undefined;
}

export function nounEdit({ start, end }: Pick<Edit, 'start' | 'end'>, words: string, inflection: Inflection): Edit {
  return { start, end, words, tags: ['n', ...streamTags(inflection)], construct: 'unit' };
}
