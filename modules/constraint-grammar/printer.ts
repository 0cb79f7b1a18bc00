import { Unit } from '../stream/unit.ts';
import { isUpper } from '../unicode/characters.ts';
import type { Cohort, Word } from './cohort.ts';
import { hashOfReading, hashOfWhole } from './hash-order.ts';
import { RANK_STEP, type Reading, State } from './reading.ts';
import { type Tag, WINDOW_END, WINDOW_START } from './tags.ts';

export interface PrintOptions {
  /** Gives each lemma the case of its surface form. */
  readonly wordformCase?: boolean;
  /** Unless false, the surface form is printed. */
  readonly wordForms?: boolean;
  /** Prints only the first reading that is left. */
  readonly first?: boolean;
  /** Prints lemmas as plain text, without tags. */
  readonly generation?: boolean;
}

/** How many outcomes are remembered for one word. */
const MAX_PRINTED = 8;

/** Up to this many readings can be compared each with each. */
const FEW = 16;

const RESERVED = /[[\]{}^$/\\<>]/g;
const MAYBE_RESERVED = /[[\]{}^$/\\<>@]/;
const RESERVED_IN_UNKNOWN = new RegExp(MAYBE_RESERVED, 'g');
const CAPITAL = /\p{Uppercase}/u;

/** Turns cohorts back into lexical units. */
export class CohortPrinter {
  private readonly options: PrintOptions;
  private readonly leftToRight: boolean;

  constructor(options: PrintOptions, leftToRight: boolean) {
    this.options = options;
    this.leftToRight = leftToRight;
  }

  print(cohort: Cohort, withDependency: boolean): Unit {
    const { word } = cohort;
    const survivors = withDependency ? 0 : survivorsOf(cohort);
    for (let outcome = word.printed; outcome !== undefined; outcome = outcome.next) {
      if (outcome.survivors === survivors) return outcome.unit;
    }
    return this.printAnew(
      cohort,
      survivors,
      withDependency ? `<#${cohort.position}→${parentOf(cohort).position}>` : '',
    );
  }

  private printAnew(cohort: Cohort, survivors: number, dependency: string): Unit {
    const { word } = cohort;
    const { wordForms = true, first, wordformCase } = this.options;
    const readings = cohort.readings.length === 1 ? cohort.readings : inPrintOrder(cohort.readings);
    const surface = word.wordform.text.slice(2, -2);
    const model = wordformCase && CAPITAL.test(surface) ? surface : '';
    const fields = wordForms ? [escapeForm(surface, word) + sourceTagsOf(word)] : [];
    for (let index = 0; index < (first ? 1 : readings.length); index++) {
      fields.push(this.field(word, readings[index], model, dependency));
    }
    const unit = Unit.of(fields.join('/'));
    const length = (word.printed?.length ?? 0) + 1;
    // Which of two equal readings is kept depends on more than which were left.
    if (survivors !== 0 && readings.length === cohort.readings.length && length <= MAX_PRINTED) {
      word.printed = { survivors, unit, next: word.printed, length };
    }
    return unit;
  }

  /** A reading in full, whatever the options. */
  describe(reading: Reading): string {
    return this.inTextOrder(reading)
      .map((level) => lemmaOf(level) + printTags(level.tags))
      .join('+');
  }

  /** `model` is the surface form, if it has a case to be copied. */
  private field(word: Word, reading: Reading, model: string, dependency: string): string {
    if (reading.state & State.PLACEHOLDER) return '';
    const isShouted = model !== '' && isAllCapitals(model);
    const levels = reading.sub === undefined ? [reading] : this.inTextOrder(reading);
    let text = '';
    for (let index = 0; index < levels.length; index++) {
      const level = levels[index];
      let lemma = lemmaOf(level);
      if (isShouted) lemma = lemma.toUpperCase();
      else if (model !== '' && index === 0) lemma = copyInitial(model, lemma);
      lemma = escapeForm(lemma, word);
      if (index > 0) text += '+';
      if (this.options.generation) text += lemma[0] === '@' ? `#${lemma.slice(1)}` : lemma;
      else text += lemma + (level.printedTags ?? printTags(level.tags)) + (index === 0 ? dependency : '');
    }
    return text;
  }

  private inTextOrder(reading: Reading): Reading[] {
    return this.leftToRight ? reading.levels() : reading.levels().reverse();
  }
}

/** A bit for each of the word's readings that is left, or 0 if that does not tell the whole story. */
function survivorsOf({ word, readings, isEdited }: Cohort): number {
  if (isEdited) return 0;
  if (readings.length === word.readings.length) return -1;
  let survivors = 0;
  for (let index = 0; index < readings.length; index++) {
    const { rank } = readings[index];
    if (rank % RANK_STEP !== 0 || rank > 30 * RANK_STEP) return 0;
    survivors |= 1 << (rank / RANK_STEP - 1);
  }
  return survivors;
}

/** Sorts readings by rank, keeping only the first of any that have the same tags. */
function inPrintOrder(readings: readonly Reading[]): readonly Reading[] {
  if (readings.length <= FEW && areDistinctAndInOrder(readings)) return readings;
  const byHash = new Map<number, Reading>();
  for (const reading of readings) {
    const hash = hashOfWhole(reading);
    if (!byHash.has(hash)) byHash.set(hash, reading);
  }
  return [...byHash.values()].sort((a, b) => a.rank - b.rank || hashOfReading(a) - hashOfReading(b));
}

/** The usual case, which needs no hashing. */
function areDistinctAndInOrder(readings: readonly Reading[]): boolean {
  for (let index = 1; index < readings.length; index++) {
    const reading = readings[index];
    if (reading.sub !== undefined || reading.rank <= readings[index - 1].rank) return false;
    for (let earlier = 0; earlier < index; earlier++) if (reading.hasSameTags(readings[earlier], true)) return false;
  }
  return true;
}

function parentOf(cohort: Cohort): Cohort {
  const { parent = cohort } = cohort;
  return parent.window.cohorts[parent.position] === parent ? parent : cohort;
}

function lemmaOf({ baseform }: Reading): string {
  return baseform.text.slice(1, -1);
}

function sourceTagsOf({ source }: Word): string {
  return source === undefined ? '' : source.tags.map(({ text }) => `<${text}>`).join('');
}

/** cg-proc escapes `@` only in a word that starts with one. */
function escapeForm(text: string, { wordform }: Word): string {
  if (!MAYBE_RESERVED.test(text)) return text;
  return text.replace(wordform.text[2] === '@' ? RESERVED_IN_UNKNOWN : RESERVED, '\\$&');
}

/** A tag `+x` is printed bare, as a joined word, and goes last with the tags after it; mappings stay in front. */
function printTags(tags: readonly Tag[]): string {
  let own = '';
  let joined = '';
  let isJoined = false;
  for (const { text, isForm, isMapping } of tags) {
    if (isForm || text === WINDOW_START || text === WINDOW_END) continue;
    isJoined = text[0] === '+' || (isJoined && !isMapping);
    if (isJoined) joined += text[0] === '+' ? text : `<${text}>`;
    else own += `<${text}>`;
  }
  return own + joined;
}

// cg-proc looks at UTF-16 units, so to these two nothing beyond the basic plane is a letter.

function isAllCapitals(surface: string): boolean {
  if (/[a-z]/.test(surface)) return false;
  return /^\p{Uppercase}{2,}$/u.test(surface.replace(/[^\p{Alphabetic}]|[^\0-\uffff]/gu, ''));
}

/** Raises the first small letter of a lemma, if the surface form has a capital at that index. */
function copyInitial(surface: string, lemma: string): string {
  const small = lemma.search(/(?=[\0-\uffff])\p{Ll}/u);
  if (small < 0 || small >= surface.length || !isUpper(surface.charCodeAt(small))) return lemma;
  return lemma.slice(0, small) + lemma[small].toUpperCase()[0] + lemma.slice(small + 1);
}
