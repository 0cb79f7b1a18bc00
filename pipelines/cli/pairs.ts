import type { Command } from 'commander';
import { LexpipeError } from '../../modules/diagnostics/error.ts';
import { warn } from '../../modules/diagnostics/warning.ts';
import { planPipeline } from '../modes/plan.ts';
import { withoutPrefix } from '../pairs/names.ts';
import { printPipeline } from '../pairs/show.ts';
import { deletePair, type Manifest, namesOfPairs, readManifest } from '../pairs/store.ts';
import { writeOutput } from './io.ts';
import { addPipelineFlags, PIPELINE_HELP, pipelineOptionsOf } from './pipeline-options.ts';

async function add(sources: string[]): Promise<void> {
  const { addPair } = await import('../pairs/add.ts');
  for (const source of sources) {
    const { name, modes } = await addPair(source);
    await writeOutput([`added ${name}, with the modes ${modes.join(', ')}\n`]);
  }
}

/** One damaged pair must not keep the others from being listed or removed. */
function manifestOf(name: string): Manifest | undefined {
  try {
    return readManifest(name);
  } catch (error) {
    if (!(error instanceof LexpipeError)) throw error;
    warn(error.message);
    return undefined;
  }
}

function list(): Promise<void> {
  const names = namesOfPairs();
  if (names.length === 0) warn('no pair has been added; "lexpipe run -l" lists all that can be run');
  const rows = names.map((name) => {
    const { release = '-', modes = [] } = manifestOf(name) ?? {};
    return { name, release, modes: modes.join(' ') };
  });
  const width = (column: 'name' | 'release'): number => Math.max(...rows.map((row) => row[column].length));
  return writeOutput(
    rows.map(
      ({ name, release, modes }) => `${name.padEnd(width('name'))}  ${release.padEnd(width('release'))}  ${modes}\n`,
    ),
  );
}

async function remove(wanted: string[]): Promise<void> {
  for (const given of wanted) {
    const names = namesOfPairs();
    const answersTo = (manifest?: Manifest): boolean =>
      manifest !== undefined && (manifest.source === given || manifest.modes.includes(withoutPrefix(given)));
    const name =
      names.find((each) => each === withoutPrefix(given)) ?? names.find((each) => answersTo(manifestOf(each)));
    if (name === undefined) {
      throw new LexpipeError(
        `no pair "${given}" has been added${names.length > 0 ? `; there are ${names.join(', ')}` : ''}`,
      );
    }
    deletePair(name);
    await writeOutput([`removed ${name}\n`]);
  }
}

export default function definePairs(command: Command): void {
  command
    .command('add')
    .description('install pairs in your data folder; needs neither root nor Apertium')
    .argument('<PAIR...>', "a mode's or a Debian package's name, a .deb file, its URL, or a built pair's folder")
    .action(add);
  command.command('list').description('list the added pairs, with their versions and modes').action(list);
  command
    .command('remove')
    .description('remove added pairs')
    .argument('<PAIR...>', 'the name of a pair, or of one of its modes')
    .action(remove);
  const show = addPipelineFlags(command.command('show'))
    .description('print a pipeline as a shell command')
    .argument('<MODE>', PIPELINE_HELP)
    .action((mode: string) => {
      const { commands, archive } = planPipeline(mode, pipelineOptionsOf(show));
      if (archive)
        throw new LexpipeError(`a ${archive} document cannot go through a pipe of stages; use "lexpipe run"`);
      return writeOutput([printPipeline(commands)]);
    });
}
