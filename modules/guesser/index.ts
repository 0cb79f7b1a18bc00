/**
 * A resource-light analyser. It gives bare and `*unknown` units their possible readings, the likeliest first, from a
 * list of frequent words, an acquired lexicon, modern cognates and endings. Other units pass unchanged.
 *
 *     ^pečechu$  →  ^pečechu/péci<VB-P---3A-AA--->$
 */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { printTagged } from '../corpus/tags.ts';
import { splitUnescaped } from '../stream/escape.ts';
import { parseUnit } from '../stream/reading.ts';
import type { Reason, StageDefinition, UnitStage } from '../stream/stage.ts';
import { Unit, UnitCache } from '../stream/unit.ts';
import { openWordList } from '../word-list/word-list.ts';
import { Cascade } from './cascade.ts';
import { LEXICON_FILE, readGrammar, readLexicon } from './grammar.ts';

interface Options {
  readonly wordList?: string;
  readonly frequent: boolean;
  readonly lexicon?: string | false;
  readonly endings: boolean;
  readonly longestEnding: boolean;
}

/** The surface of a unit that is bare or unknown. */
function unanalysedSurface(unit: Unit): string | undefined {
  const { surface, readings } = parseUnit(unit.text);
  return readings.every(({ lemma, tags }) => lemma.startsWith('*') && tags.length === 0) ? surface : undefined;
}

function analyse(unit: Unit, cascade: Cascade): Unit {
  const surface = unanalysedSurface(unit);
  if (surface === undefined) return unit;
  const [written] = splitUnescaped(unit.text, '/');
  const readings = cascade.guess(surface).map(({ lemma, tag }) => printTagged(lemma, tag));
  return Unit.of(`${written}/${readings.join('/') || `*${written}`}`);
}

function reasonsFor(unit: Unit, cascade: Cascade): Reason[] {
  const surface = unanalysedSurface(unit);
  const sources = (surface === undefined ? [] : cascade.guess(surface)).map(
    ({ lemma, level, paradigm }) => `${lemma}: ${level}${paradigm ? `, like ${paradigm}` : ''}`,
  );
  return Array.from(new Set(sources), (text) => ({ text }));
}

function guessUnits(cascade: Cascade): UnitStage {
  const analysed = new UnitCache((unit) => analyse(unit, cascade));
  return {
    reads: 'units',
    start: (output) => ({
      unit(blank, unit) {
        output.unit(blank, analysed.get(unit));
        output.explain?.({ consumed: 1, reasons: reasonsFor(unit, cascade) });
      },
      end: (blank) => output.text(blank),
    }),
  };
}

export default {
  files: () => ['FOLDER'],
  configure: (command) => {
    command
      .option('--word-list <LIST>', 'look for cognates in this list, Hunspell .dic or dictionary-* package')
      .option('--lexicon <FILE>', `the acquired lexicon, if not FOLDER/${LEXICON_FILE}`)
      .option('--no-frequent', 'skip the list of frequent words')
      .option('--no-lexicon', 'skip the acquired lexicon')
      .option('--no-endings', 'leave a word unknown rather than guess by its ending')
      .option('--no-longest-ending', 'keep the guesses of shorter endings too');
  },
  load: ([folder], options) => {
    const grammar = readGrammar(folder);
    const ownLexicon = join(folder, LEXICON_FILE);
    const lexiconFile = options.lexicon ?? (existsSync(ownLexicon) && ownLexicon);
    return guessUnits(
      new Cascade(grammar, {
        frequentWords: options.frequent,
        lexicon: lexiconFile === false ? undefined : readLexicon(lexiconFile, grammar),
        wordList: options.wordList === undefined ? undefined : openWordList(options.wordList),
        endings: options.endings,
        longestEnding: options.longestEnding,
      }),
    );
  },
} satisfies StageDefinition<Options>;
