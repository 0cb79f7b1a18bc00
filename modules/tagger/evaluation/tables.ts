/** An evaluation as tables, for the terminal and for the page. */

import { printTable, type Table } from '../../report/table.ts';
import type { Evaluation } from './evaluate.ts';
import type { Score, WordScores } from './scores.ts';

/** The terminal gets the head of a long table; the page and the JSON have it all. */
const PRINTED_ROWS = 50;
const COMMONEST_CONFUSIONS = 20;
const SCORE_COLUMNS = ['tokens', 'correct', 'accuracy', '95 % interval'];

export const WORD_KINDS: readonly (readonly [key: keyof WordScores, name: string])[] = [
  ['overall', 'all'],
  ['oneTag', 'one tag'],
  ['severalTags', 'several tags'],
  ['unseen', 'unseen'],
];

function figure(percentage: number | null): string {
  return percentage?.toFixed(2) ?? '–';
}

function cellsOf({ tokens, correct, accuracy, interval }: Score): (string | number)[] {
  return [tokens, correct, figure(accuracy), interval?.map((bound) => bound.toFixed(1)).join('–') ?? '–'];
}

export function summaryOf({ method, training }: Evaluation): string {
  return `${method}. Trained on ${training.tokens} tokens of ${training.words} different words.`;
}

/** Those that have rows, by name. */
export function tablesOf(evaluation: Evaluation): Map<string, Table> {
  const { overall, validation, folds = [], curve = [], tags, partsOfSpeech, positions, confusions } = evaluation;
  const errorsOf = ({ tokens, correct }: Score): number => tokens - correct;
  const errorShare = (score: Score): string =>
    figure(errorsOf(overall) ? (100 * errorsOf(score)) / errorsOf(overall) : null);
  const tables: Record<string, Table> = {
    words: {
      title: 'Accuracy, by the tags that a word had in training',
      header: ['words', ...SCORE_COLUMNS, '% of errors'],
      rows: WORD_KINDS.map(([key, name]) => [name, ...cellsOf(evaluation[key]), errorShare(evaluation[key])]),
    },
    validation: {
      title: 'On the validation part',
      header: ['words', ...SCORE_COLUMNS],
      rows: validation ? [['all', ...cellsOf(validation)]] : [],
    },
    curve: {
      title: 'Learning curve',
      header: ['tokens trained', 'words', 'word–tag pairs', ...WORD_KINDS.map(([, name]) => name)],
      rows: curve.map((phase) => [
        ...[phase.training.tokens, phase.training.words, phase.training.entries],
        ...WORD_KINDS.map(([key]) => figure(phase[key].accuracy)),
      ]),
      labels: 0,
    },
    confusions: {
      title: 'Commonest confusions',
      header: ['right tag', 'tagged as', 'most often', 'times'],
      rows: confusions
        .slice(0, COMMONEST_CONFUSIONS)
        .map(({ gold, guess, example, count }) => [gold, guess, example, count]),
      labels: 3,
    },
    folds: {
      title: 'By fold',
      header: ['fold', ...SCORE_COLUMNS],
      rows: folds.map((score, fold) => [fold + 1, ...cellsOf(score)]),
    },
    positions: {
      title: 'By position in the tag',
      header: ['position', ...SCORE_COLUMNS],
      rows: positions.map((score) => [`${score.position} ${score.name ?? ''}`.trim(), ...cellsOf(score)]),
    },
    partsOfSpeech: {
      title: 'By part of speech',
      header: ['part of speech', ...SCORE_COLUMNS],
      rows: partsOfSpeech.map((score) => [score.partOfSpeech, ...cellsOf(score)]),
    },
    tags: {
      title: 'By tag',
      header: ['tag', ...SCORE_COLUMNS, 'precision', 'F1'],
      rows: tags.map((score) => [score.tag, ...cellsOf(score), figure(score.precision), figure(score.f1)]),
    },
  };
  return new Map(Object.entries(tables).filter(([, { rows }]) => rows.length > 0));
}

function printHead(table: Table): string {
  const head = printTable({ ...table, rows: table.rows.slice(0, PRINTED_ROWS) });
  const more = table.rows.length - PRINTED_ROWS;
  return more > 0 ? `${head}… and ${more} more, which --json and --html have\n` : head;
}

export function printTables(evaluation: Evaluation): string {
  return [`${summaryOf(evaluation)}\n`, ...Array.from(tablesOf(evaluation).values(), printHead)].join('\n');
}
