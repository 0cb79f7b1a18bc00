/** Cardinals, with their signs, ranges, scales and units: −5 °C, $2,5 млн, 10–15%. */

import type { Choice } from '../agreement/chooser.ts';
import { type Surroundings, withUnit } from '../agreement/surroundings.ts';
import {
  ANIMATE,
  ANY,
  CITATION,
  casesOf,
  DIRECT,
  first,
  GENITIVE,
  type Inflection,
  type Inflections,
  includes,
  inflections,
  MASCULINE,
  NOMINATIVE,
  PLURAL,
  SINGULAR,
  streamTags,
  withGender,
} from '../grammar/inflection.ts';
import type { Phrase } from '../notation/phrase.ts';
import type { Edit } from '../text/edit.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { type Amount, amountAt, rangeEnd, type Scale, SUFFIX, scaleAfter } from './amount.ts';
import { isLabel } from './label.ts';
import { spellNumeral } from './numeral.ts';
import type { Site } from './site.ts';
import { nounEdit, type Placed, unitAfter } from './unit.ts';

/** A number that governs its noun the way most do. It stands in for fractions, whose nouns never show the case. */
export const TYPICAL_NUMBER = 5;

export function quantity(site: Site): Edit[] | undefined {
  const head = amountAt(site, site.start);
  if (!head) return undefined;
  const last = rangeEnd(site, head) ?? head;
  const scale = scaleAfter(site, last.end);
  const currency = head.currency ?? last.currency;
  const unit = currency ? undefined : unitAfter(site, scale?.end ?? last.end);
  if (!scale && !unit && (touchesLetter(site.text, last.end) || site.match(SUFFIX, last.end))) return undefined;

  const noun = unit?.meaning ?? currency;
  const gender = scale?.isAbbreviated ? site.speller.genderOf(scale.value) : scale ? undefined : noun?.gender;
  const surroundings = site.around(scale?.isAbbreviated || !scale ? (unit?.end ?? scale?.end ?? last.end) : last.end);
  const spellNouns = (inflection: Inflection) => nounEdits(site, last, inflection, scale, unit, currency);
  const spellLast = (inflection: Inflection): string =>
    [spellAmount(site, last, inflection, surroundings), ...spellNouns(inflection).map(({ words }) => words)].join(' ');
  const { inflection, candidates } = choose(site, last, surroundings, gender, spellLast);

  const edits = (head === last ? [last] : [head, last]).map((amount): Edit => {
    // The noun's gender shows on the first number of a range even if it does not on the last: одна–пять минут.
    const ownGender = gender ?? (surroundings.head?.wordClass.gender ?? 0) & SINGULAR;
    const own = amount === last || !ownGender ? inflection : withGender(inflection, ownGender);
    const words = spellAmount(site, amount, own, surroundings);
    const construct = amount.fraction === undefined ? 'cardinal' : 'decimal';
    const span = { start: amount.start, end: amount.end };
    return { ...span, words, tags: ['num', ...streamTags(own)], construct, ...(amount === last && { candidates }) };
  });
  return [...edits, ...spellNouns(inflection)];
}

/** `gender` is that of an abbreviation after the number, and `surroundings` then begin after it. */
function choose(
  site: Site,
  amount: Amount,
  surroundings: Surroundings,
  gender: Inflections | undefined,
  spell: (inflection: Inflection) => string,
): Partial<Choice> & { inflection: Inflection } {
  const isFraction = amount.fraction !== undefined;
  if (gender === undefined && isLabel(site, amount.value, surroundings)) return { inflection: CITATION };
  const value = isFraction || isCollective(site, amount, surroundings) ? TYPICAL_NUMBER : amount.value;
  const { head } = surroundings;
  if (gender === undefined && !(isFraction && head)) {
    // Двадцать одни сутки, but never "двадцать одни книги".
    const limit = value === 1 || (head?.wordClass.gender ?? 0) & PLURAL ? ANY : SINGULAR;
    return site.chooser.choose({ value, isOrdinal: false, surroundings }, limit, spell);
  }
  const masked = withUnit(surroundings, gender ?? MASCULINE, gender === undefined && head ? head.index + 1 : 0);
  // A noun after the abbreviation may show the case after all: в 5 тыс. домах.
  const shown = head?.index === 0 && !(head.wordClass.noun & (GENITIVE | DIRECT | SINGULAR)) ? head.wordClass.noun : 0;
  const cases = casesOf(shown & surroundings.permitted & inflections('loc')) || ANY;
  const genders =
    site.speller.counting(value) === 'one' || site.speller.counting(value) === 'few' ? (gender ?? ANY) : ANY;
  return site.chooser.choose({ value, isOrdinal: false, surroundings: masked }, cases & genders & ~ANIMATE, spell);
}

function isCollective({ speller, notation }: Site, { value, fraction }: Amount, { head, link }: Surroundings): boolean {
  const exists = fraction === undefined && speller.seeds.forms(value, 'collective').length > 0;
  return exists && !link && notation.lists['collective-nouns'].has(head?.word);
}

function spellAmount(site: Site, amount: Amount, inflection: Inflection, surroundings: Surroundings): string {
  const isScale =
    amount.value >= 1000 && amount.fraction === undefined && site.speller.seeds.forms(amount.value).length > 0;
  if (isScale && site.notation.lists.quantifiers.has(surroundings.left[0])) {
    return site.speller.word(amount.value, 'cardinal', first(GENITIVE & PLURAL));
  }
  if (!includes(DIRECT, inflection) || !isCollective(site, amount, surroundings)) {
    return amount.sign + spellNumeral(site, amount, inflection);
  }
  const isAnimateObject = !includes(NOMINATIVE, inflection) && (surroundings.head?.wordClass.noun ?? 0) & ANIMATE;
  if (isAnimateObject) return amount.sign + site.speller.cardinal(amount.value, first(ANIMATE));
  return amount.sign + site.speller.word(amount.value, 'collective', inflection);
}

/** The scale and the unit, as counted by an amount in some case. */
function nounEdits(
  { speller, text }: Site,
  amount: Amount,
  inflection: Inflection,
  scale?: Scale,
  unit?: Placed<Phrase>,
  currency?: Phrase,
): Edit[] {
  const isFraction = amount.fraction !== undefined;
  const counted = (gender: Inflections): Inflection =>
    isFraction ? first(GENITIVE & gender) : speller.counted(amount.value, inflection, gender);
  const edits: Edit[] = [];
  if (scale?.isAbbreviated) {
    const form = counted(speller.genderOf(scale.value));
    edits.push(nounEdit(scale, speller.word(scale.value, 'cardinal', form), form));
  }
  const noun = unit?.meaning ?? currency;
  if (noun) {
    const form = scale ? first(GENITIVE & PLURAL) : counted(noun.gender);
    const ofAdjectives = scale || isFraction ? form : speller.countedAdjective(amount.value, inflection, noun.gender);
    // A currency whose sign came first is said last.
    const end = scale?.end ?? amount.end;
    if (!unit && scale && !scale.isAbbreviated) edits.push(nounEdit(scale, text.slice(scale.start, end), form));
    edits.push(nounEdit(unit ?? { start: end, end }, noun.spell(form, ofAdjectives), form));
  }
  return edits;
}
