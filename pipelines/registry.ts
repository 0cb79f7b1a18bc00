/** Every stage and command. Each is imported only when it is used, because start-up counts. */

import type { Command } from 'commander';
import type { StageDefinition } from '../modules/stream/stage.ts';

/** What a command's file exports by default: it adds its arguments, flags and action. */
export type CommandDefinition = (command: Command) => void;

export interface Entry<Definition> {
  readonly name: string;
  readonly summary: string;
  readonly load: () => Promise<{ default: Definition }>;
}

export type StageEntry = Entry<StageDefinition<never>>;

function entry<Definition>(name: string, summary: string, load: Entry<Definition>['load']): Entry<Definition> {
  return { name, summary, load };
}

// biome-ignore format: one line a stage
export const stages: readonly StageEntry[] = [
  entry('deformatter', 'make a stream of plain text', () => import('../modules/format/text/deformatter.ts')),
  entry('html-deformatter', 'make a stream of an HTML page', () => import('../modules/format/html/deformatter.ts')),
  entry('set-variables', 'set variables for constraint grammars', () => import('../modules/set-variables/index.ts')),
  entry('analyser', 'split text into words and give each its readings', () => import('../modules/analyser/index.ts')),
  entry('attach-blanks', 'put word-bound blanks on each unit', () => import('../modules/word-blanks/attach.ts')),
  entry('constraint-grammar', 'remove, add and mark readings by rules', () => import('../modules/constraint-grammar/index.ts')),
  entry('disambiguator', 'keep the likeliest reading of each word', () => import('../modules/disambiguator/index.ts')),
  entry('pretransfer', 'split joined units and move lemma queues', () => import('../modules/pretransfer/index.ts')),
  entry('separable', 'join or reorder the parts of multiwords', () => import('../modules/separable/index.ts')),
  entry('bilingual', 'look words up in a bilingual dictionary', () => import('../modules/bilingual/index.ts')),
  entry('lexical-selection', 'choose among translations', () => import('../modules/lexical-selection/index.ts')),
  entry('anaphora', 'find the antecedents of pronouns', () => import('../modules/anaphora/index.ts')),
  entry('transfer', 'reorder words and make chunks', () => import('../modules/transfer/index.ts')),
  entry('interchunk', 'reorder chunks', () => import('../modules/interchunk/index.ts')),
  entry('postchunk', 'open chunks', () => import('../modules/postchunk/index.ts')),
  entry('recursive-transfer', 'parse into trees and rearrange them', () => import('../modules/recursive-transfer/index.ts')),
  entry('posttransfer', 'squeeze the spaces that deleted words leave', () => import('../modules/posttransfer/index.ts')),
  entry('detach-blanks', 'close word-bound blanks after each unit', () => import('../modules/word-blanks/detach.ts')),
  entry('generator', 'turn lexical forms into words', () => import('../modules/generator/index.ts')),
  entry('post-generator', 'contract, elide or transliterate text', () => import('../modules/post-generator/index.ts')),
  entry('reformatter', 'make plain text of a stream', () => import('../modules/format/text/reformatter.ts')),
  entry('html-reformatter', 'make an HTML page of a stream', () => import('../modules/format/html/reformatter.ts')),
  entry('tokeniser', 'cut text into sentences and bare units', () => import('../modules/tokeniser/index.ts')),
  entry('tagger', 'tag words with a trained model; train and score one', () => import('../modules/tagger/index.ts')),
  entry('convert', 'convert between corpus formats', () => import('../modules/convert/index.ts')),
  entry('modernizer', 'rewrite words by ordered rules', () => import('../modules/modernizer/index.ts')),
  entry('guesser', 'analyse words with paradigms and no dictionary', () => import('../modules/guesser/index.ts')),
  entry('numbers', 'write numbers out in words, or the reverse', () => import('../modules/numbers/index.ts')),
];

// biome-ignore format: one line a command
export const commands: readonly Entry<CommandDefinition>[] = [
  entry('run', 'run text through a pipeline', () => import('./cli/run.ts')),
  entry('pairs', 'add, list, remove and show language pairs', () => import('./cli/pairs.ts')),
  entry('trace', 'show what each stage does to a text, and why', () => import('./cli/trace.ts')),
  entry('coverage', 'count the words of a corpus that a pipeline fails on', () => import('./cli/coverage.ts')),
  entry('serve', "serve pipelines over HTTP, with a debugging page and APy's routes", () => import('./cli/serve.ts')),
  entry('batch', 'run a corpus through a pipeline, on every core', () => import('./cli/batch.ts')),
  entry('worker', 'work for "batch --redis"', () => import('./cli/worker.ts')),
  entry('dictionary', 'compile, trim and inspect dictionaries', () => import('./cli/dictionary/index.ts')),
  entry('adapt', 'build a tagger for an old language from a modern one', () => import('./cli/adapt.ts')),
  entry('shims', "write executables with Apertium's names", () => import('./cli/shims.ts')),
];

/** The name of one of Apertium's tools, and the words of lexpipe's that stand in for it. */
export const apertiumTools: ReadonlyMap<string, readonly string[]> = new Map([
  ['apertium', ['run']],
  ['apertium-destxt', ['deformatter']],
  ['lsx-proc', ['separable']],
  ['apertium-anaphora', ['anaphora']],
  ['rtx-proc', ['recursive-transfer']],
  ['apertium-posttransfer', ['posttransfer']],
  ['apertium-retxt', ['reformatter']],
  ['cg-proc', ['constraint-grammar']],
  ['apertium-tagger', ['disambiguator']],
  ['apertium-pretransfer', ['pretransfer']],
  ['lrx-proc', ['lexical-selection']],
  ['apertium-transfer', ['transfer']],
  ['apertium-interchunk', ['interchunk']],
  ['apertium-postchunk', ['postchunk']],
  ['apertium-wblank-attach', ['attach-blanks']],
  ['apertium-wblank-detach', ['detach-blanks']],
  ['apertium-deshtml', ['html-deformatter']],
  ['apertium-rehtml', ['html-reformatter']],
  ['apertium-rehtml-noent', ['html-reformatter']],
  ['apertium-preprocess-transfer', ['dictionary', 'rules']],
  ['lt-append', ['dictionary', 'append']],
  ['lt-apply-acx', ['dictionary', 'apply-acx']],
  ['lt-comp', ['dictionary', 'compile']],
  ['lt-compose', ['dictionary', 'compose']],
  ['lt-expand', ['dictionary', 'expand']],
  ['lt-paradigm', ['dictionary', 'paradigm']],
  ['lt-print', ['dictionary', 'print']],
  ['lt-restrict', ['dictionary', 'restrict']],
  ['lt-trim', ['dictionary', 'trim']],
  // Or another stage, according to its flags: see command-names.ts.
  ['lt-proc', ['analyser']],
]);
