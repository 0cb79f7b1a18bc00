// The constraint-grammar stage against cg-proc, on the same input. Whole modes can hide a difference, as the tagger that
// comes next picks one reading. For more random grammars: npm run parity -- constraint-grammar COUNT

import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';
import fc from 'fast-check';
import { planPipeline } from '../../pipelines/modes/plan.ts';
import { Runner } from '../../pipelines/runner/runner.ts';
import { examples } from '../modules/constraint-grammar/examples.ts';
import { corpus, requireProgram } from '../requirements.ts';
import { describeDifference } from './apertium.ts';
import * as random from './constraint-grammar/random-grammars.ts';
import { textFor } from './texts.ts';

requireProgram('cg-proc', 'cg3');
const scratch = mkdtempSync(join(tmpdir(), 'lexpipe-parity-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const cpp = ([program, ...args], input, options = {}) =>
  execaSync(program, args, { input, stripFinalNewline: false, ...options });
const ours = async (command, input) => (await Runner.load({ commands: [command], writesStream: true })).run(input);

let failures = 0;
function compare(name, expected, actual) {
  if (expected === actual && expected !== '') return;
  failures++;
  console.log(`FAIL  ${name}: ${describeDifference(expected, actual)}`);
}

function compile(source) {
  writeFileSync(join(scratch, 'grammar.rlx'), source);
  execaSync('cg-comp', ['grammar.rlx', 'grammar.rlx.bin'], { cwd: scratch });
  return join(scratch, 'grammar.rlx.bin');
}

async function checkExamples() {
  const grammar = compile(readFileSync(join(import.meta.dirname, '../fixtures/constraint-grammar/examples.rlx')));
  for (const [name, input, output, flags = []] of examples) {
    compare(`the example "${name}"`, cpp(['cg-proc', ...flags, grammar], input).stdout, output);
  }
  console.log(`${examples.length} examples of the unit tests`);
}

async function checkRefusals() {
  const features = [
    ['DELIMIT (a) ;', 'the rule type DELIMIT'],
    ['REMOVE DELAYED (a) ;', 'the rule option DELAYED'],
    ['REMOVE (a) IF (p (b)) ;', 'the parent position p'],
    ['REMOVE (a) IF (1 (b) LINK 1X (c)) ;', 'the mark X'],
    ['REMOVE (<W>5>) ;', 'the numeric tag <W>5>'],
    ['REMOVE (a) IF (*1 (b) BARRIER (_TARGET_)) ;', 'the magic tag _TARGET_'],
    ['REMOVE ("[[:alpha:]]"r) ;', 'the regular expression'],
    ['ADD (b) AFTER (a) (a) ;', 'ADD with BEFORE or AFTER a tag'],
  ];
  for (const [rule, feature] of features) {
    const file = compile(`DELIMITERS = "<.>" ;\n${rule}\n`);
    const message = await ours(['cg-proc', file], '').catch((error) => error.message);
    const expected = `${file}:2: the grammar uses ${feature}`;
    if (!message.includes(expected)) compare(rule, expected, message);
  }
  console.log(`${features.length} refusals`);
}

/** Runs each mode on the C++ as far as its last grammar that has not been seen with the same flags. */
async function checkShippedGrammars() {
  const seen = new Set();
  const keyOf = (command) =>
    `${command.slice(1, -1)} ${createHash('sha1')
      .update(readFileSync(command.at(-1)))
      .digest('hex')}`;
  const modes = readFileSync(corpus('modes.tsv'), 'utf8').match(/^\S+(?=\t.*cg-proc)/gm);
  for (const mode of modes) {
    const commands = planPipeline(mode).commands.slice(1);
    const isNew = (command) => command[0] === 'cg-proc' && !seen.has(keyOf(command));
    const end = commands.findLastIndex(isNew) + 1;
    let stream = end === 0 ? '' : cpp(['apertium-destxt'], textFor(mode)).stdout;
    for (const command of commands.slice(0, end)) {
      const { stdout } = cpp(command, stream);
      if (isNew(command)) {
        seen.add(keyOf(command));
        compare(command.join(' '), stdout, await ours(command, stream));
      }
      stream = stdout;
    }
  }
  console.log(`${seen.size} shipped grammars, each with its flags, from ${modes.length} modes`);
}

async function checkRandomGrammars(count) {
  const texts = fc.sample(random.text, { seed: 1, numRuns: 10 });
  let compared = 0;
  for (const [index, source] of fc.sample(random.grammar, { seed: 1, numRuns: count }).entries()) {
    const command = ['cg-proc', '-w', compile(source)];
    const text = texts[index % texts.length];
    const { stdout, stderr, failed } = cpp(command, text, { reject: false, timeout: 10_000 });
    // Where cg-proc crashes or finds a loop, there is nothing to agree with.
    if (failed || stderr.includes('Endless loop')) continue;
    compared++;
    compare(source, stdout, await ours(command, text).catch((error) => error.message));
  }
  if (compared < count * 0.9) failures++;
  console.log(`${compared} random grammars, of ${count} made`);
}

await checkExamples();
await checkRefusals();
await checkShippedGrammars();
await checkRandomGrammars(Number(process.argv[2] ?? 200));
console.log(`${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
