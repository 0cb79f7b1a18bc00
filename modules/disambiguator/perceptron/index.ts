/**
 * Chooses the analyses of a sentence with an averaged perceptron, whose features are programs stored in the model.
 *
 *     ^a/a<det>$ ^saw/saw<n>/see<vblex>$  →  ^a<det>$ ^saw<n>$
 */

import { LexpipeError } from '../../diagnostics/error.ts';
import type { Output, Reason, UnitReader, UnitStage } from '../../stream/stage.ts';
import { UnitCache } from '../../stream/unit.ts';
import { type Display, parseWord } from '../morphemes/word.ts';
import { type Decision, decode } from './beam.ts';
import { type Model, readModel } from './model.ts';
import { type Token, tokenOf } from './sentence.ts';

export interface PerceptronOptions extends Display {
  /** End a sentence only where an empty line follows its full stop. */
  readonly sentSeg?: boolean;
}

/** A longer sentence is tagged in parts, so that memory does not grow with text that has no full stops. */
const MAX_SENTENCE_LENGTH = 20_000;

export function loadPerceptron(file: string, options: PerceptronOptions, bytes?: Buffer): UnitStage {
  const model = readModel(file, bytes);
  const tokens = new UnitCache((unit) => tokenOf(parseWord(unit, options)));
  return { reads: 'units', start: (output) => tagSentences(model, tokens, Boolean(options.sentSeg), output) };
}

/** For a file of unknown kind. */
export function loadIfPerceptron(file: string, options: PerceptronOptions): UnitStage | undefined {
  try {
    return loadPerceptron(file, options);
  } catch (error) {
    if (error instanceof LexpipeError) return undefined;
    throw error;
  }
}

function tagSentences(model: Model, tokens: UnitCache<Token>, needsEmptyLine: boolean, output: Output): UnitReader {
  let sentence: Token[] = [];
  let blanks: string[] = [];
  const flush = (): void => {
    for (const [index, decision] of decode(model, sentence).entries()) {
      output.unit(blanks[index], sentence[index].word.choices[decision.choice]);
      output.explain?.({ consumed: 1, reasons: explain(sentence[index], decision, model.file) });
    }
    sentence = [];
    blanks = [];
  };
  return {
    unit(blank, unit) {
      if (needsEmptyLine && sentence.at(-1)?.isFullStop && blank.startsWith('\n\n')) flush();
      const token = tokens.get(unit);
      sentence.push(token);
      blanks.push(blank);
      if ((token.isFullStop && !needsEmptyLine) || sentence.length === MAX_SENTENCE_LENGTH) flush();
    },
    end(blank) {
      flush();
      output.text(blank);
    },
  };
}

function explain({ word }: Token, { choice, weights }: Decision, file: string): Reason[] | undefined {
  return weights?.map((ofWordoids, index) => {
    const sum = ofWordoids.reduce((total, weight) => total + weight).toFixed(2);
    const verdict = index === choice ? 'chose' : 'passed over';
    return { text: `${verdict} ${word.analyses[index].text}, whose features weigh ${sum}`, file };
  });
}
