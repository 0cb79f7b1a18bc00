// Tells which code page some bytes are in, where that is safe. Two witnesses must agree: spelling, as only the right
// code page makes words of one language's letters, and chardet's letter statistics.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { packagePath } from './folders.ts';

const DETECTED = ['windows-1252', 'windows-1250', 'windows-1251', 'koi8-r'];
const UNKNOWN_TO_CHARDET = ['macintosh', 'cp850'];
/** Code pages whose text could pass for a detected one. A text that reads as well in one of them is left undecided. */
const LOOKALIKES = ['iso-8859-2', 'windows-1253', 'windows-1254', 'windows-1257', ...UNKNOWN_TO_CHARDET];

/** Names and quotations bring foreign letters, in up to this share of the words that go beyond ASCII. */
const FOREIGN_SHARE = 0.1;
/** By what factor chardet must prefer one reading to another, and below what confidence it is not heard at all. */
const CLEAR_LEAD = 1.3;
const LEAST_CONFIDENCE = 15;

/** A byte that the code page leaves undefined, or a control character that only binary files hold. */
const NOT_TEXT = /[^\P{Cc}\0\t-\r\cZ]|\ufffd/u;
/** A sign that prose does not use, or one that stands where it never does: inside a word, or at its wrong end. */
const STRAY_SIGN = new RegExp(
  [
    /[^\p{L}\p{ASCII}\p{P}\p{Sc}\p{No}\s\xad©®™°±×÷´№]/u,
    /(?<=\p{L})[^\p{L}\p{ASCII}\s\xad’´·–—…](?=\p{L})/u,
    /(?<=\p{L})[¿¡„‚§¶¹±‡¼½¾]|(?<=[a-km-z])·/u,
    /[\p{No}‰†‡](?=\p{L})/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** The sample as one code page reads it. */
interface Candidate {
  readonly codePage: string;
  readonly text: string;
  /** For each language, the share of the words and signs beyond ASCII that do not belong in it. */
  readonly misfit: ReadonlyMap<string, number>;
  readonly leastMisfit: number;
}

// The two packages are loaded on first use, so that UTF-8 input never waits for their tables.
const require = createRequire(import.meta.url);
export const iconv = (): typeof import('iconv-lite') => require('iconv-lite');
const chardet = (): typeof import('chardet') => require('chardet');

/** The code page of `sample`, or undefined where a guess could garble it. */
export function detectCodePage(sample: Buffer): string | undefined {
  const candidates = readInEveryCodePage(sample);
  const least = Math.min(...candidates.map(({ leastMisfit }) => leastMisfit));
  if (least > FOREIGN_SHARE) return undefined;
  const finalists = candidates.filter(({ leastMisfit }) => leastMisfit <= 2 * least);

  const votes = chardet()
    .analyse(sample)
    .filter(({ name, confidence }) => confidence >= LEAST_CONFIDENCE && name !== 'UTF-8')
    .filter(({ name }) => iconv().encodingExists(name))
    .map(({ name, ...vote }) => ({ ...vote, text: iconv().decode(sample, name) }));
  const favourite = votes.at(0);
  const isOutvoted = ({ text, codePage }: Candidate): boolean => {
    const confidence = votes.find((vote) => vote.text === text)?.confidence ?? 0;
    return !UNKNOWN_TO_CHARDET.includes(codePage) && confidence * CLEAR_LEAD < (favourite?.confidence ?? 0);
  };
  // chardet mostly recognises the language, which says nothing of a foreign name: "Dvořák" in an English text.
  const suitsLanguage = ({ misfit }: Candidate): boolean =>
    finalists.length === 1 || (misfit.get(favourite?.lang ?? '') ?? 1) <= FOREIGN_SHARE;

  const winners = finalists.filter((finalist) => !isOutvoted(finalist) && suitsLanguage(finalist));
  return winners.length === 1 && DETECTED.includes(winners[0].codePage) ? winners[0].codePage : undefined;
}

/** Code pages that read the sample alike make one candidate, named after the first. */
function readInEveryCodePage(sample: Buffer): Candidate[] {
  const alphabets = readAlphabets();
  const candidates: Candidate[] = [];
  for (const codePage of [...DETECTED, ...LOOKALIKES]) {
    const text = iconv().decode(sample, codePage);
    if (NOT_TEXT.test(text) || candidates.some((earlier) => earlier.text === text)) continue;
    const words = (text.match(/\p{L}+\d?/gu) ?? []).filter((word) => /\P{ASCII}/u.test(word));
    const signs = text.match(/[^\p{L}\p{ASCII}]/gu)?.length ?? 0;
    const straySigns = text.match(STRAY_SIGN)?.length ?? 0;
    const spellings = words.filter(isShapedLikeWord).map((word) => word.replace(/[a-z]/gi, ''));
    const misfit = new Map<string, number>();
    for (const [language, alphabet] of alphabets) {
      const fitting = spellings.filter((letters) => alphabet.test(letters)).length;
      misfit.set(language, (words.length - fitting + straySigns) / (words.length + signs));
    }
    candidates.push({ codePage, text, misfit, leastMisfit: Math.min(...misfit.values()) });
  }
  return candidates;
}

/** The wrong code page gives capitals inside words, words of two scripts, and Latin words of accented letters alone. */
function isShapedLikeWord(word: string): boolean {
  if (/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|ς./u.test(word)) return false;
  const hasAscii = /[a-z]/i.test(word);
  return /\P{Script=Latin}/u.test(word) ? !hasAscii : hasAscii || word.length < 4;
}

function readAlphabets(): Map<string, RegExp> {
  const table = readFileSync(packagePath('data', 'encodings', 'alphabets.txt'), 'utf8');
  const lines = [...table.matchAll(/^([a-z]+) (\p{L}+)/gmu)];
  return new Map(lines.map(([, language, letters]) => [language, new RegExp(`^[${letters}]+$`, 'iu')]));
}
