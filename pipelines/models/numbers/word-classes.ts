/** Classes of Russian word forms, from OpenCorpora's dictionary as the package `az` has it. */

import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import hunspell from 'dictionary-ru';
import type { WordClass } from '../../../modules/numbers/agreement/morphology.ts';
import { ANY, type Inflections, inflections, SINGULAR } from '../../../modules/numbers/grammar/inflection.ts';
import { fold } from '../../../modules/numbers/text/tokens.ts';

interface Parse {
  readonly word: string;
  readonly score: number;
  readonly formCnt: number;
  readonly tag: { readonly POS: string; readonly CAse?: string } & Readonly<Record<string, unknown>>;
  inflect(form: number): Parse;
}

interface Analyser {
  (word: string, options: object): Parse[];
  init(done: (error: Error | null) => void): void;
}

// biome-ignore format: a table
const PARTS: Readonly<Record<string, string>> = {
  NOUN: 'noun', ADJF: 'adj', PRTF: 'participle', ADJS: 'short', PRTS: 'short', VERB: 'verb', INFN: 'verb', GRND: 'verb',
  NPRO: 'pronoun', PREP: 'preposition', CONJ: 'conjunction', PRCL: 'particle', COMP: 'comparative', NUMR: 'numeral',
};
// The partitive (чаю) is left out: no number agrees with it.
// biome-ignore format: a table
const CASES: Readonly<Record<string, string>> = {
  nomn: 'nom', gent: 'gen', gen1: 'gen', datv: 'dat', accs: 'acc', ablt: 'ins', loct: 'loc', loc1: 'loc', loc2: 'loc',
};
/** A part of speech with less than this share of a word's uses is taken not to occur. */
const LEAST_SHARE = 0.04;

/** The classes of some words, and of every form of the common nouns and the commoner verbs that hunspell lists. */
export async function classifyWords(vocabulary: Iterable<string>): Promise<Map<string, WordClass>> {
  const analyser: Analyser = createRequire(import.meta.url)('az').Morph;
  await promisify(analyser.init)();
  const parse = (word: string): Parse[] =>
    analyser(word, { parsers: ['Dictionary'], stutter: 0, ignoreCase: true, normalizeScore: false });

  const words = new Set(vocabulary);
  for (const [lemma] of new TextDecoder().decode(hunspell.dic).matchAll(/^[а-яё]+/gim)) {
    for (const lexeme of parse(lemma.toLowerCase())) {
      if (!['NOUN', 'INFN'].includes(lexeme.tag.POS)) continue;
      for (let index = 0; index < lexeme.formCnt; index++) {
        const { word, tag } = lexeme.inflect(index);
        if (tag.NOUN || tag.INFN || (tag.VERB && (tag.past || tag['3per']))) words.add(fold(word));
      }
    }
  }
  const classes = new Map<string, WordClass>();
  for (const word of words) {
    const parses = likely(parse(word));
    if (parses.length > 0) classes.set(word, classOf(parses));
  }
  return classes;
}

function likely(parses: readonly Parse[]): Parse[] {
  const isName = ({ tag }: Parse): boolean => Boolean(tag.Name || tag.Surn || tag.Patr || tag.Geox || tag.Orgn);
  const usable = parses.filter(({ tag }) => !tag.Abbr && !tag.Erro && !(tag.Name && tag.plur));
  // A score of exactly 1 beside others means that the corpus behind the dictionary never had that reading.
  const share = (part: string): number =>
    usable.reduce((sum, { tag, score }) => sum + (tag.POS === part && score < 1 ? score : 0), 0);
  const isCounted = usable.reduce((sum, { score }) => sum + (score < 1 ? score : 0), 0) > 0.5;
  const common = usable.filter(({ tag }) => !isCounted || share(tag.POS) >= LEAST_SHARE);
  if (!common.every(isName)) return common.filter((parse) => !isName(parse));
  return common.some(({ tag }) => tag.Name) ? common.filter(({ tag }) => tag.Name) : common;
}

function classOf(parses: readonly Parse[]): WordClass {
  const parts = new Set<string>();
  let [noun, gender, adjective, pronoun, predicate] = [0, 0, 0, 0, 0];
  for (const { tag } of parses) {
    const part = PARTS[tag.POS] ?? 'adverb';
    parts.add(tag.Name ? 'name' : part === 'verb' && tag.tran ? 'transitive verb' : part);
    const own = genderOf(tag);
    const shown = tag.plur ? inflections('pl') : own;
    const animacy = tag.CAse === 'accs' && (tag.anim || tag.inan) ? inflections(tag.anim ? 'acc-an' : 'acc-in') : ANY;
    const inflected = inflections(CASES[tag.CAse ?? ''] ?? '') & animacy & shown;
    if (part === 'noun') {
      noun |= inflected;
      gender |= tag.Pltm ? inflections('pl') : own;
    } else if (part === 'adj' || part === 'participle') adjective |= inflected;
    else if (part === 'pronoun') pronoun |= inflected;
    else if ((part === 'verb' || part === 'short') && (tag.sing || tag.plur)) predicate |= shown;
  }
  return { parts: [...parts].sort().join('+'), noun, gender, adjective, pronoun, predicate };
}

function genderOf(tag: Parse['tag']): Inflections {
  if (tag['Ms-f']) return inflections('m/f');
  return tag.masc ? inflections('m') : tag.femn ? inflections('f') : tag.neut ? inflections('n') : SINGULAR;
}
