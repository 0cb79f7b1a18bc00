import { Unit } from '../stream/unit.ts';
import type { Cohort, Word } from './cohort.ts';
import { hashOfReading } from './hash-order.ts';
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

const RESERVED = /[[\]{}^$/\\<>]/g;
const RESERVED_IN_UNKNOWN = /[[\]{}^$/\\<>@]/g;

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
    for (const outcome of word.printed) if (outcome.survivors === survivors) return outcome.unit;

    const readings = distinct(cohort.readings).sort((a, b) => a.rank - b.rank || hashOfReading(a) - hashOfReading(b));
    const dependency = withDependency ? `<#${cohort.position}→${parentOf(cohort).position}>` : '';
    const shown = this.options.first ? readings.slice(0, 1) : readings;
    const fields = shown.map((reading) => this.field(word, reading, dependency));
    const unit = Unit.of((this.options.wordForms === false ? fields : [surfaceOf(word), ...fields]).join('/'));
    // Which of two equal readings is kept depends on more than which were left.
    if (survivors !== 0 && readings.length === cohort.readings.length && word.printed.length < MAX_PRINTED) {
      word.printed.push({ survivors, unit });
    }
    return unit;
  }

  /** A reading in full, whatever the options. */
  describe(reading: Reading): string {
    return this.inTextOrder(reading)
      .map((level) => lemmaOf(level) + printTags(level.tags))
      .join('+');
  }

  private field(word: Word, reading: Reading, dependency: string): string {
    if (reading.state & State.PLACEHOLDER) return '';
    const levels = this.inTextOrder(reading);
    const lemmas = levels.map(lemmaOf);
    if (this.options.wordformCase) copySurfaceCase(word.wordform.text.slice(2, -2), lemmas);
    const morphemes = levels.map(({ tags }, index) => {
      const lemma = escapeForm(lemmas[index], word);
      if (this.options.generation) return lemma[0] === '@' ? `#${lemma.slice(1)}` : lemma;
      return lemma + printTags(tags) + (index === 0 ? dependency : '');
    });
    return morphemes.join('+');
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
  for (const { rank } of readings) {
    if (rank % RANK_STEP !== 0 || rank > 30 * RANK_STEP) return 0;
    survivors |= 1 << (rank / RANK_STEP - 1);
  }
  return survivors;
}

/** Keeps the first of any readings that have the same tags. */
function distinct(readings: readonly Reading[]): Reading[] {
  if (readings.length === 1) return [readings[0]];
  const byTags = new Map<string, Reading>();
  for (const reading of readings) {
    const key = reading
      .levels()
      .map((level) => `${level.plainKey}\0${level.mapping?.text}`)
      .join('\0\0');
    if (!byTags.has(key)) byTags.set(key, reading);
  }
  return [...byTags.values()];
}

function parentOf(cohort: Cohort): Cohort {
  const { parent = cohort } = cohort;
  return parent.window.cohorts[parent.position] === parent ? parent : cohort;
}

function lemmaOf({ baseform }: Reading): string {
  return baseform.text.slice(1, -1);
}

function surfaceOf(word: Word): string {
  const sourceTags = word.source?.tags.map(({ text }) => `<${text}>`).join('') ?? '';
  return escapeForm(word.wordform.text.slice(2, -2), word) + sourceTags;
}

/** cg-proc escapes `@` only in a word that starts with one. */
function escapeForm(text: string, { wordform }: Word): string {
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

/** Two capitals and no small letter raise every lemma; otherwise a capital raises the first small letter of the first. */
function copySurfaceCase(surface: string, lemmas: string[]): void {
  if (!/\p{Uppercase}/u.test(surface)) return;
  // cg-proc looks at UTF-16 units, so to it nothing beyond the basic plane is a letter.
  const letters = surface.replace(/[^\p{Alphabetic}]|[^\0-\uffff]/gu, '');
  if (/^\p{Uppercase}{2,}$/u.test(letters)) {
    for (const [index, lemma] of lemmas.entries()) lemmas[index] = lemma.toUpperCase();
    return;
  }
  const [lemma] = lemmas;
  const small = lemma.search(/(?=[\0-\uffff])\p{Ll}/u);
  if (small >= 0 && /\p{Lu}/u.test(surface.charAt(small))) {
    lemmas[0] = lemma.slice(0, small) + lemma[small].toUpperCase()[0] + lemma.slice(small + 1);
  }
}
