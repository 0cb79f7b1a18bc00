import { once } from 'node:events';
import { printExample } from '../corpus/example.ts';
import { mineFiles, readSeeds } from '../corpus/files.ts';

export default async function runMine(files: string[], options: { readonly seeds: string }): Promise<void> {
  for await (const example of mineFiles(files, readSeeds(options.seeds))) {
    if (!process.stdout.write(printExample(example))) await once(process.stdout, 'drain');
  }
}
