import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LexpipeError } from '../../../pipelines/index.ts';
import { fuzzRuns } from '../../fuzz.ts';
import { scratchFile, through } from '../../harness.ts';
import { words } from '../../tiny-pair.ts';

// The file that is damaged comes last.
const STAGES = [
  ['analyser -e eng.automorf.bin', 'The houseboat saw 12 cats.'],
  ['bilingual eng-spa.bin', '^Bank<n><pl>$'],
  ['post-generator post.bin', '~de el gato'],
  ['disambiguator eng.prob', '^the/the<det><def>$ ^saw/see<vblex><past>/saw<n><sg>$ ^x/*x$'],
  ['lexical-selection choice.bin', '^bank<n><sg>/banco<n><m>/orilla<n><f>$ ^of<pr>/de<pr>$'],
  ['transfer -b rules.t1x t1x.bin', '^the<det><def>/el<det>$ ^cat<n><pl>/gato<n><m><pl>$'],
];

function runner(command, input) {
  const args = words(command);
  const file = scratchFile('damaged.bin', '');
  const run = (bytes) => {
    writeFileSync(file, bytes);
    return through([...args.slice(0, -1), file], input);
  };
  return { whole: readFileSync(args.at(-1)), run };
}

test.each(STAGES)('%s refuses a cut or foreign file by name', async (command, input) => {
  const { whole, run } = runner(command, input);
  const cuts = [0, 3, whole.length >> 1, whole.length - 3].map((length) => whole.subarray(0, length));
  for (const bytes of [...cuts, Buffer.alloc(500, 0xff)]) {
    await expect(run(bytes)).rejects.toThrow(/damaged\.bin: not a whole /);
  }
  await expect(run('<?xml version="1.0"?>\n<dictionary/>\n')).rejects.toThrow(
    'it is XML, which must be compiled first',
  );
});

test.each(STAGES)('%s gives a result or a clear error for any damage', async (command, input) => {
  const { whole, run } = runner(command, input);
  const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const survives = fc.asyncProperty(changes, async (edits) => {
    const bytes = Buffer.from(whole);
    for (const [position, value] of edits) bytes[position] = value;
    await run(bytes).catch((error) => expect(error, error.stack).toBeInstanceOf(LexpipeError));
  });
  await fc.assert(survives, fuzzRuns(150));
});

test('rules of lexical selection with a loop that writes without reading are refused', async () => {
  const { whole, run } = runner(...STAGES.find(([command]) => command.startsWith('lexical-selection')));
  await expect(run(whole.with(615, 35))).rejects.toThrow('damaged.bin: the rules write without end');
});
