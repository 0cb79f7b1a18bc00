// Each stage of eng-spa as a process of its own, beside its C++ peer, on what the C++ gives it for eng.txt.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inLexpipeTerms } from '../../pipelines/command-names.ts';
import { planPipeline } from '../../pipelines/modes/plan.ts';
import { cppNameOf } from '../parity/apertium.ts';
import { corpus, requireProgram } from '../requirements.ts';
import { lexpipe, measure, printTable, scratch } from './measure.ts';

requireProgram('apertium');

let input = corpus('text/eng.txt');
const rows = planPipeline('eng-spa').commands.map(([name, ...args], index) => {
  const command = [cppNameOf(name), ...args];
  const [theirs, ours] = [join(scratch, `${index}.cpp`), join(scratch, `${index}.out`)];
  const cpp = measure(command, { input, output: theirs, runs: 1 });
  const own = measure([...lexpipe, ...command], { input, output: ours });
  if (!readFileSync(theirs).equals(readFileSync(ours))) throw new Error(`${name}: the outputs differ`);
  input = theirs;
  const label = [inLexpipeTerms(command)[0], ...args.filter((argument) => argument.startsWith('-'))].join(' ');
  return [label, `${cpp.clock.toFixed(2)} s`, `${own.clock.toFixed(2)} s`, `${(cpp.clock / own.clock).toFixed(1)}×`];
});
printTable(['stage', 'C++', 'lexpipe', 'ratio'], rows);
