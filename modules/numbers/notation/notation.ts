import { excerpt, LexpipeError } from '../../diagnostics/error.ts';
import { type SourceLine, sourceLines } from '../../rewriting/source-line.ts';
import { ANY, casesOf, type Inflections, inflections, PLURAL, SINGULAR } from '../grammar/inflection.ts';
import { type Form, parseTags, parseValue, type SeedList } from '../grammar/seed-list.ts';
import { fold } from '../text/tokens.ts';
import { Abbreviations } from './abbreviations.ts';
import { Phrase, type PhraseWord } from './phrase.ts';
import { WordSet } from './word-set.ts';

// biome-ignore format: a list of names
const WORDS = ['minus', 'plus', 'plus-minus', 'number', 'point', 'comma', 'whole', 'and-a-half', 'one-and-a-half', 'hour', 'year', 'century'] as const;
// biome-ignore format: a list of names
const LISTS = [
  'year', 'century', 'era', 'currency-signs', 'doubtful-units', 'list-links', 'span-links', 'date-links', 'particles', 'negations',
  'partitive', 'instrumental-cues', 'labels', 'numbered', 'serial', 'measures', 'durations', 'seasons', 'year-cues',
  'collective-nouns', 'day-cues', 'code-cues', 'homographs', 'compound-tails', 'vowels', 'counterparts', 'idioms', 'staying', 'staying-idioms', 'quantifiers',
] as const;
const DECLENSION_CASES = ['nom', 'gen', 'dat', 'acc', 'ins', 'loc'].map(inflections);

type WordName = (typeof WORDS)[number];
type ListName = (typeof LISTS)[number];

export interface Period {
  readonly noun: 'year' | 'century';
  readonly isPlural: boolean;
}

export interface Preposition {
  readonly permitted: Inflections;
  /** The case of a day or a time after it. */
  readonly usual: Inflections;
}

/** A language's conventions for writing with digits: its units, months and prepositions, and lists of cue words. */
export class Notation {
  readonly words = {} as Record<WordName, Phrase>;
  readonly lists = Object.fromEntries(LISTS.map((name) => [name, new WordSet()])) as Record<ListName, WordSet>;
  readonly scales = new Abbreviations<number>();
  readonly units = new Abbreviations<Phrase>();
  /** Every form of the units' nouns. */
  readonly unitNouns = new Set<string>();
  readonly unitAdjectives = new Abbreviations<Phrase>();
  readonly periods = new Abbreviations<Period>();
  readonly eras = new Abbreviations<true>();
  /** January's name is at 1. */
  readonly monthNames: string[] = [];
  readonly months = new Abbreviations<number>();
  readonly prepositions = new Map<string, Preposition>();
  readonly yearPrepositions = new Map<string, Inflections>();
  /** By the name of the case that they govern. */
  readonly governors = new Map<string, WordSet>();
  private readonly declensions = new Map<string, Form[]>();
  private readonly seeds: SeedList;

  private readonly sections: Record<string, (key: string, values: string[], line: SourceLine) => void> = {
    declensions: (key, values, line) => this.declensions.set(key, parseDeclension(values, line)),
    words: (key, values, line) => {
      this.words[oneOf(WORDS, key, line)] = this.parsePhrase(values, line);
    },
    periods: (key, [noun, number], line) => {
      this.periods.set(key, { noun: oneOf(['year', 'century'], noun, line), isPlural: number === 'pl' });
    },
    scales: (key, [value], line) => {
      const scale = parseValue(value, line);
      if (scale < 1000 || this.seeds.forms(scale).length === 0) line.fail(`the seed list has no noun for ${value}`);
      this.scales.set(key, scale);
    },
    units: (key, values, line) => {
      const unit = this.parsePhrase(values, line);
      const noun =
        unit.words.find(({ role }) => role === 'noun') ?? line.fail('a unit needs a noun, as stem+declension');
      for (const { form } of noun.forms) this.unitNouns.add(fold(form));
      this.units.set(key, unit);
    },
    'unit-adjectives': (key, values, line) => this.unitAdjectives.set(key, this.parsePhrase(values, line)),
    months: (key, values, line) => {
      const month = parseValue(key, line);
      if (month < 1 || month > 12) line.fail('months are numbered from 1 to 12');
      this.monthNames[month] = values[0];
      for (const value of values) this.months.set(value, month);
    },
    prepositions: (key, values, line) => {
      const usual = casesOf(parseTags(values.slice(0, 1), line));
      this.prepositions.set(fold(key), { permitted: casesOf(parseTags(values, line)), usual });
    },
    'year-prepositions': (key, values, line) => this.yearPrepositions.set(fold(key), casesOf(parseTags(values, line))),
    governors: (key, values, line) => {
      parseTags([key], line);
      this.governors.set(key, this.addEntries(this.governors.get(key) ?? new WordSet(), values, line));
    },
    lists: (key, values, line) => this.addEntries(this.lists[oneOf(LISTS, key, line)], values, line),
  };

  constructor(source: string, file: string, seeds: SeedList) {
    this.seeds = seeds;
    let section: string | undefined;
    for (const line of sourceLines(source, file)) {
      const heading = /^\[(.*)\]$/.exec(line.fields.join(' '));
      if (heading) section = oneOf(Object.keys(this.sections), heading[1], line);
      else this.addLine(section ?? line.fail('a heading such as [units] must come first'), line);
    }
    const missing = WORDS.find((name) => !this.words[name]);
    if (missing) throw new LexpipeError(`[words] has no line for "${missing}"`, { file });
    if (this.monthNames.flat().length < 12) throw new LexpipeError('[months] must name all twelve', { file });
    for (const era of this.lists.era.words) this.eras.set(era, true);
  }

  private addLine(section: string, line: SourceLine): void {
    const equals = line.fields.indexOf('=');
    const values = line.fields.slice(equals + 1);
    if (equals < 1 || values.length === 0) line.fail('expected "name = value", with spaces around the sign');
    for (const key of line.fields.slice(0, equals)) this.sections[section](key, values, line);
  }

  private addEntries(set: WordSet, entries: readonly string[], line: SourceLine): WordSet {
    for (const entry of entries) for (const { form } of this.parseWord(entry, line).forms) set.add(fold(form));
    return set;
  }

  private parsePhrase(words: readonly string[], line: SourceLine): Phrase {
    return new Phrase(words.map((word) => this.parseWord(word, line)));
  }

  private parseWord(word: string, line: SourceLine): PhraseWord {
    const [stem, name] = word.split(/(?<=.)\+(.+)/);
    if (name === undefined) return { role: 'fixed', forms: [{ form: word, inflections: ANY }] };
    const declension = this.declensions.get(name);
    const endings = declension ?? this.seeds.endings.get(name) ?? line.fail(`there is no declension ${excerpt(name)}`);
    const forms = endings.map(({ form, inflections }) => ({ form: stem + form, inflections }));
    return { role: declension ? 'noun' : 'adjective', forms };
  }
}

function oneOf<Name extends string>(names: readonly Name[], name: string, line: SourceLine): Name {
  return names.find((known) => known === name) ?? line.fail(`${excerpt(name)} is not one of: ${names.join(', ')}`);
}

function parseDeclension([gender, ...endings]: string[], line: SourceLine): Form[] {
  if (!['m', 'f', 'n'].includes(gender) || endings.length !== 12) line.fail('expected m, f or n, and twelve endings');
  return endings.map((ending, index) => ({
    form: ending === '-' ? '' : ending,
    inflections: DECLENSION_CASES[index % 6] & (index < 6 ? inflections(gender) & SINGULAR : PLURAL),
  }));
}
