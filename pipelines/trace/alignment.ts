/** Cuts what a stage read and what it wrote into the pieces that belong together. */

import type { Note, Span, Token } from './model.ts';
import type { Recording } from './recording.ts';
import { alignByText, type Cut } from './text-alignment.ts';
import { findUnits, findWords, type Notation } from './tokens.ts';

export interface Piece {
  readonly read: Span;
  readonly wrote: Span;
  readonly reasons: Note[];
}

export interface Alignment {
  readonly tokens: Token[];
  readonly pieces: Piece[];
}

export function tokenise(text: string, notation: Notation): Token[] {
  const units = notation === 'stream' ? findUnits(text) : [];
  return units.length > 0 ? units : findWords(text, notation);
}

/** Takes the stage's own account where it adds up, then the order of units, and last the words themselves. */
export function align(before: readonly Token[], recording: Recording, notation: Notation): Alignment {
  const { explanations, responses } = recording;
  const tokens = tokenise(recording.text, notation);
  const readEnds = itemEnds(before);
  const readsUnits = responses.length > 0 && responses.length === readEnds.length;
  const piecesOf = (cuts: readonly Cut[], after = tokens): Piece[] =>
    cutIntoPieces(cuts, [before.length, after.length]);

  if (readsUnits && explanations.reduce((sum, { consumed }) => sum + consumed, 0) === readEnds.length) {
    let consumed = 0;
    const cuts = explanations.map((each): Cut => {
      consumed += each.consumed;
      return [readEnds[consumed - 1] ?? 0, countBefore(tokens, each.end)];
    });
    const pieces = piecesOf(cuts);
    for (const [index, { reasons = [] }] of explanations.entries()) pieces[index].reasons.push(...reasons);
    return { tokens, pieces };
  }
  const answersAtOnce = (): boolean =>
    responses.some(({ start, end }) => start < end) &&
    responses.every(({ blank, start, end }) => recording.text.slice(start, end).startsWith(blank));
  if (readsUnits && !tokens[0]?.isUnit && explanations.length === 0 && answersAtOnce()) {
    const { words, cuts } = alignGenerated(readEnds, recording, notation);
    return { tokens: words, pieces: piecesOf(cuts, words) };
  }
  const wroteEnds = itemEnds(tokens);
  const isOneForOne = before[0]?.isUnit && tokens[0]?.isUnit && readEnds.length === wroteEnds.length;
  const pieces = piecesOf(
    isOneForOne ? readEnds.map((read, index) => [read, wroteEnds[index]]) : alignByText(before, tokens),
  );
  // Such a stage explains itself just after the word that it means.
  let index = 0;
  for (const { end, reasons = [] } of explanations) {
    while (index < pieces.length - 1 && pieces[index].wrote[1] < countBefore(tokens, end)) index++;
    pieces[index]?.reasons.push(...reasons);
  }
  return { tokens, pieces };
}

/** A generator answers each unit at once, with the blank and then the word. What the blank holds came from no unit. */
function alignGenerated(
  readEnds: readonly number[],
  { text, responses }: Recording,
  notation: Notation,
): { words: Token[]; cuts: Cut[] } {
  const words: Token[] = [];
  const cuts: Cut[] = [];
  let position = 0;
  const takeUpTo = (end: number, read: number): void => {
    for (const word of findWords(text.slice(position, end), notation, position)) words.push(word);
    position = end;
    cuts.push([read, words.length]);
  };
  for (const [index, { blank, start, end }] of responses.entries()) {
    takeUpTo(start + blank.length, readEnds[index - 1] ?? 0);
    takeUpTo(end, readEnds[index]);
  }
  takeUpTo(text.length, readEnds[readEnds.length - 1]);
  return { words, cuts };
}

/** For each item that a stage would read, a chunk or a lone unit, how many tokens there are up to its end. */
function itemEnds(tokens: readonly Token[]): number[] {
  const ends: number[] = [];
  for (const [index, { chunk }] of tokens.entries()) {
    if (chunk === undefined || chunk !== tokens[index + 1]?.chunk) ends.push(index + 1);
  }
  return ends;
}

function countBefore(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One piece for each cut, and one for what is left. Some may be empty. */
function cutIntoPieces(cuts: readonly Cut[], end: Cut): Piece[] {
  return [...cuts, end].map(([read, wrote], index) => {
    const [readBefore, wroteBefore] = cuts[index - 1] ?? [0, 0];
    return { read: [readBefore, read], wrote: [wroteBefore, wrote], reasons: [] };
  });
}
