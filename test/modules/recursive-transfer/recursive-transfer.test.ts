import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ByteReader } from '../../../modules/files/byte-reader.ts';
import { readCode } from '../../../modules/recursive-transfer/bytecode.ts';
import { Chunk } from '../../../modules/recursive-transfer/chunk.ts';
import { readGrammar } from '../../../modules/recursive-transfer/grammar.ts';
import { recursiveTransfer } from '../../../modules/recursive-transfer/index.ts';
import { Machine } from '../../../modules/recursive-transfer/machine.ts';
import { Chain, runSteps } from '../../../modules/stream/chain.ts';
import { expectCutsRefused, expectDamageSurvived } from '../../damage.ts';
import { explanationsOf } from '../../explanations.ts';
import { fixture, through } from '../../harness.ts';
import { examples } from './examples.ts';

const file = fixture('recursive-transfer', 'grammar.bin');
const bytes = readFileSync(file);
const stepsFor = (content) => [{ name: 'rtx', stage: recursiveTransfer(readGrammar(file, content), {}) }];

test.each(examples.map(([name, input, output, ...flags]) => ({ name, input, output, flags })))(
  '$name',
  async ({ input, output, flags }) => {
    expect(await through(['recursive-transfer', ...flags, file], input)).toBe(output);
  },
);

test('it names the rules that built each phrase', () => {
  expect(explanationsOf(stepsFor(bytes)[0].stage, '^red<adj>/rojo<adj>$ ^x<n>/x<n><f><sg>$')).toEqual([
    [2, 'rule 1 (noun - line 11) built x<NP><f><sg>', 'rule 3 (adjective - line 13) built x<NP><f><sg>'],
  ]);
});

test('a rule that applies to its own result is stopped and named', () => {
  expect(() => runSteps(stepsFor(bytes), '^loop<ij>/loop<ij>$')).toThrow(
    /grammar.bin: rule \d+ \(again - line 24\) applies to its own result for ever/,
  );
});

test('a phrase that never ends is written in parts, and no word is lost', () => {
  const chain = new Chain(stepsFor(bytes));
  chain.write('^red<adj>/rojo<adj>$ '.repeat(3000));
  const early = chain.take();
  chain.end();
  expect(early.length).toBeGreaterThan(2000 * '^rojo<adj>$ '.length);
  expect(early + chain.take()).toBe('^rojo<adj>$ '.repeat(3000));
});

/** Runs some instructions on one word, `Ab<n><f>`. In them, `'…'` is a string and a digit after `i` is its operand. */
function run(program) {
  const code = program.replace(/'(.*?)'|i(\d)| /g, (_, text, digit) => {
    if (text !== undefined) return `s${String.fromCharCode(text.length)}${text}`;
    return digit ? `i${String.fromCharCode(Number(digit))}` : '';
  });
  const encoded = Buffer.from([code.length, ...Array.from(code, (letter) => [0x40, letter.charCodeAt(0)]).flat()]);
  const machine = new Machine(readGrammar(file));
  machine.run({ name: 'the rule', code: readCode(new ByteReader(file, 'rule', encoded)) }, [
    new Chunk('node', 'Ab<n><f>'),
  ]);
  return machine.stack.peek();
}

test.each([
  ["'a' 'b' w -", 'ba'],
  ["'a' 'b' o - -", 'aba'],
  ["'Ab' 'aB' q", true],
  ["'abc' 'ab' (", true],
  ["'abc' 'ab' )", false],
  ["'abc' 'B' r", true],
  ["'BUENO' 'preposed' {", true],
  ["'bueno' 'preposed' ]", false],
  ["'xy' 'AB' a A", 'XY'],
  ["'<m>' 'gender' i1 > i1 7 'whole' T", 'Ab<n><m>'],
  ["i1 7 i3 6 i3 5 'tags' T D", 'n.f'],
  ["i4 5 'lem' T", ''],
  ['#', '1'],
  ['f k\0\x01 !', false],
])('the instructions %s leave %j', (program, value) => {
  expect(run(program)).toBe(value);
});

test('a rule that misuses the stack is named', () => {
  expect(() => run("'a' <")).toThrow('grammar.bin: the rule needs a chunk and finds a string');
  expect(() => run('d')).toThrow('the rule needs a value and finds nothing');
});

test('a cut or foreign file is refused', () => {
  expectCutsRefused(bytes, (cut) => readGrammar(file, cut));
  for (const foreign of [fixture('recursive-transfer', 'grammar.rtx'), fixture('separable', 'rules.bin')]) {
    expect(() => readGrammar(foreign)).toThrow('not a whole compiled rtx grammar');
  }
});

test('a damaged file works or is refused', () => {
  const input = examples.map(([, text]) => text).join(' ');
  expectDamageSurvived(bytes, (damaged) => runSteps(stepsFor(damaged), input));
});
