// Tags some sentences twice with one model, and prints the seconds of CPU of each pass: tagger-pass.ts MODEL JSON

import { readFileSync } from 'node:fs';
import { readTagger } from '../../modules/tagging/storage.ts';

const model = readTagger(process.argv[2]);
const sentences = JSON.parse(readFileSync(process.argv[3], 'utf8'));
const passes = [1, 2].map(() => {
  // What loading and the pass before left behind is not this pass's work.
  globalThis.gc();
  const start = process.cpuUsage();
  for (const forms of sentences) model.tag(forms);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
});
console.log(JSON.stringify(passes));
