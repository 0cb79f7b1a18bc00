// How often a code page is detected, refused or mistaken, by the length of the text.

import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { decodeBytes } from '../../modules/files/decoder.ts';
import { printTable } from '../bench/measure.ts';
import { corpus } from '../requirements.ts';

const SAMPLES = 200;
/** A lone sentence in Mac Roman can read as sound Windows-1252. */
const MAC_SENTENCES_MISTAKEN = 4;
const linesOf = (...path) => readFileSync(corpus(...path), 'utf8').split('\n');
const conllu = gunzipSync(readFileSync(corpus('czech/dev.conllu.gz'))).toString();
const czech = Array.from(conllu.matchAll(/^# text = (.*)/gm), ([, text]) => text);
const [russian, spanish] = [linesOf('text/rus.txt'), linesOf('text/spa.txt')];

/** The least share to detect, in single sentences and in ten. The last three are not meant to be detected. */
const CASES = [
  ['Czech', 'windows-1250', czech, 0.8, 0.95],
  ['Russian', 'windows-1251', russian, 0.8, 0.95],
  ['Russian', 'koi8-r', russian, 0.8, 0.95],
  ['Spanish', 'windows-1252', spanish, 0.8, 0.95],
  ['Czech', 'iso-8859-2', czech, 0, 0],
  ['Russian', 'cp866', russian, 0, 0],
  ['Spanish', 'macintosh', spanish, 0, 0],
];

function score(sentences, encoding, length) {
  const usable = sentences.filter((text) => iconv.decode(iconv.encode(text, encoding), encoding) === text);
  const counts = { right: 0, refused: 0, wrong: 0 };
  for (let sample = 0; sample < SAMPLES && (sample + 1) * length <= usable.length; sample++) {
    const text = usable.slice(sample * length, (sample + 1) * length).join('\n');
    if (!/\P{ASCII}/u.test(text)) continue;
    try {
      counts[decodeBytes(iconv.encode(text, encoding)) === text ? 'right' : 'wrong']++;
    } catch {
      counts.refused++;
    }
  }
  return counts;
}

const rows = CASES.map(([language, encoding, sentences, ...floors]) => {
  const cells = [1, 10].map((length, index) => {
    const { right, refused, wrong } = score(sentences, encoding, length);
    const mayBeWrong = encoding === 'macintosh' && length === 1 ? MAC_SENTENCES_MISTAKEN : 0;
    if (wrong > mayBeWrong || !(right / (right + refused) >= floors[index])) process.exitCode = 1;
    return `${right} / ${refused} / ${wrong}`;
  });
  return [language, encoding, ...cells];
});
printTable(['text', 'saved as', 'one sentence: right / refused / wrong', 'ten sentences'], rows);
if (process.exitCode) console.log('FAIL  a text was garbled, or too many were refused');
