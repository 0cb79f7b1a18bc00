import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGrammar } from '../../../modules/constraint-grammar/grammar-file.ts';
import { constraintGrammar } from '../../../modules/constraint-grammar/index.ts';
import { LexpipeError } from '../../../modules/diagnostics/error.ts';
import { runSteps } from '../../../modules/stream/chain.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { fixture } from '../../harness.ts';
import { examples } from './examples.ts';

const bytes = readFileSync(fixture('constraint-grammar', 'examples.rlx.bin'));
const load = (content) => constraintGrammar(readGrammar('g.bin', content));

test('the source of a grammar is refused, with the way to compile it', () => {
  expect(() => load(readFileSync(fixture('constraint-grammar', 'examples.rlx')))).toThrow(
    'g.bin: not a compiled constraint grammar; cg-comp makes one from a .rlx file',
  );
});

test('a newer format is refused', () => {
  const newer = Buffer.from(bytes);
  newer.writeUInt32BE(13898, 4);
  expect(() => load(newer)).toThrow("g.bin: the grammar's format is revision 13898");
});

test('a file that is cut anywhere is refused', () => {
  for (let length = 4; length < bytes.length; length += 7) {
    expect(() => load(bytes.subarray(0, length))).toThrow(/^g.bin: not a whole .* ends too soon at byte \d+$/);
  }
});

test('a feature that is lacking is refused by name, with its line', () => {
  expect(() => load(readFileSync(fixture('constraint-grammar', 'unsupported.rlx.bin')))).toThrow(
    'g.bin:4: the grammar uses the rule type MOVE AFTER, which is not supported',
  );
});

test('a template that calls itself is refused', () => {
  const grammar = readGrammar('g.bin', bytes);
  const tests = new Map([...grammar.tests].map(([key, each]) => [key, { ...each, alternatives: [key] }]));
  expect(() => constraintGrammar({ ...grammar, tests })).toThrow('g.bin:25: the grammar uses a recursive');
});

test('a damaged file either runs or is refused', () => {
  const input = examples.flatMap(([, text]) => (text.length < 100 ? text : [])).join('');
  const damage = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.noBias(damage), (changes) => {
    const damaged = Buffer.from(bytes);
    for (const [offset, value] of changes) damaged[offset] = value;
    try {
      runSteps([{ name: 'constraint-grammar', stage: load(damaged) }], input);
    } catch (error) {
      expect(error).toBeInstanceOf(LexpipeError);
    }
  });
  fc.assert(property, fuzzRuns(150));
});
