/** Builds the demo pair from its sources, as a pair's Makefile would. The package's build runs this last. */
import { copyFileSync, mkdirSync } from 'node:fs';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { compileFile } from '../../modules/dictionary/compile.ts';
import { compileTransferRules } from '../../modules/dictionary/transfer-rules/compiler.ts';
import { trim } from '../../modules/dictionary/trim/trim.ts';
import { readStreamFile, readTokens, type StreamFile } from '../../modules/disambiguator/training/corpus.ts';
import { trainHmm } from '../../modules/disambiguator/training/train.ts';
import { writeFileAtomically } from '../../modules/files/bytes.ts';
import { packagePath } from '../../modules/files/folders.ts';
import { readXml } from '../../modules/files/xml.ts';
import { cyclicStates } from '../../modules/fst/build/graph.ts';
import { paths } from '../../modules/fst/build/paths.ts';
import { encodeDictionary } from '../../modules/fst/build/writer.ts';
import type { Dictionary } from '../../modules/fst/dictionary.ts';
import { Runner } from '../runner/runner.ts';

const source = (name: string): string => packagePath('data', 'demo-eng-spa', name);
const built = (name: string): string => source(`build/${name}`);

async function buildDirection(from: string, to: string, bidixDirection: 'lr' | 'rl'): Promise<void> {
  const pair = `${from}-${to}`;
  const bilingual = compileFile(source('eng-spa.dix'), bidixDirection);
  const analyser = trim(compileFile(source(`${from}.dix`), 'lr'), bilingual);
  writeFileAtomically(built(`${pair}.automorf.bin`), encodeDictionary(analyser));
  writeFileAtomically(built(`${pair}.autobil.bin`), encodeDictionary(bilingual));
  writeFileAtomically(built(`${pair}.autogen.bin`), encodeDictionary(compileFile(source(`${to}.dix`), 'rl')));
  writeFileAtomically(built(`${pair}.autopgen.bin`), encodeDictionary(compileFile(source(`post-${to}.dix`), 'lr')));

  const rules = source(`${pair}.t1x`);
  writeFileAtomically(built(`${pair}.t1x.bin`), compileTransferRules(readXml(rules), rules));

  const file = built(`${pair}.automorf.bin`);
  const runner = await Runner.load({ commands: [['lexpipe-analyser', '-e', file]], writesStream: true });
  const analyse = async (forms: readonly string[]): Promise<StreamFile> => ({
    file,
    text: await runner.run(`${forms.join('\n')}\n`),
  });
  const tagged = readStreamFile(source(`${from}.tagged`));
  const untagged = await analyse(readTokens(tagged).map(({ surface }) => surface));
  const dictionary = await analyse(formsOf(analyser));
  writeFileAtomically(built(`${pair}.prob`), trainHmm(source(`${from}.tsx`), { tagged, untagged, dictionary }));

  // With this, Apertium itself can run the pair: apertium -d build.
  copyFileSync(packagePath('pipelines', 'builtin', `demo-${pair}.mode`), built(`modes/demo-${pair}.mode`));
}

function formsOf({ alphabet, sections }: Dictionary): string[] {
  const spell = (labels: readonly number[]): string =>
    labels.map((label) => alphabet.textOf(alphabet.inputs[label])).join('');
  return [
    ...new Set([...sections.values()].flatMap((section) => Array.from(paths(section, cyclicStates(section)), spell))),
  ];
}

mkdirSync(built('modes'), { recursive: true });
try {
  await buildDirection('eng', 'spa', 'lr');
  await buildDirection('spa', 'eng', 'rl');
} catch (error) {
  if (!(error instanceof LexpipeError)) throw error;
  warn(error.message);
  process.exitCode = 1;
}
