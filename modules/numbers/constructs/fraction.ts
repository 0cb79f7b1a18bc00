/** Common fractions: 2/3, ½. */

import { withUnit } from '../agreement/surroundings.ts';
import { ANY, FEMININE, first, GENITIVE, streamTags } from '../grammar/inflection.ts';
import type { Edit } from '../text/edit.ts';
import { touchesLetter } from '../text/numeral-scanner.ts';
import { spellFraction } from './numeral.ts';
import { TYPICAL_NUMBER } from './quantity.ts';
import type { Site } from './site.ts';
import { nounEdit, unitAfter } from './unit.ts';

export const VULGAR_FRACTION = '[¼-¾⅐-⅞]';

const FRACTION = new RegExp(String.raw`(?<!\/)[1-9]\d?[/⁄](?:[1-9]\d?|1000?)(?![.,/]?\d)|${VULGAR_FRACTION}`, 'y');

export function fraction(site: Site): Edit[] | undefined {
  const written = site.match(FRACTION)?.[0];
  if (!written) return undefined;
  const [numerator, denominator] = written.normalize('NFKD').split(/[/⁄]/).map(Number);
  const end = site.start + written.length;
  const unit = unitAfter(site, end);
  if (numerator >= denominator || (!unit && touchesLetter(site.text, end))) return undefined;
  const around = site.around(unit?.end ?? end);
  // Дом 5/7.
  if (site.notation.lists.labels.has(around.left[0]) && around.permitted === ANY && written.length > 1)
    return undefined;

  const surroundings = withUnit(around, FEMININE, !unit && around.head ? around.head.index + 1 : 0);
  const question = { value: TYPICAL_NUMBER, isOrdinal: false, surroundings };
  const { inflection, candidates } = site.chooser.choose(question, ANY, (form) =>
    spellFraction(site, numerator, denominator, form),
  );
  const tags = ['num', ...streamTags(inflection)];
  const edit = { start: site.start, end, words: candidates[0].words, tags, construct: 'fraction', candidates };
  if (!unit) return [edit];
  const form = first(GENITIVE & unit.meaning.gender);
  return [edit, nounEdit(unit, unit.meaning.spell(form), form)];
}
