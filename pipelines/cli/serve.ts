import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { warn } from '../../modules/diagnostics/warning.ts';
import { planPipeline } from '../modes/plan.ts';
import { listModes } from '../modes/search.ts';
import { stopSignal } from '../processes.ts';
import { type ServerOptions, startServer } from '../server/server.ts';
import { numberFlag, workersFlag } from './number-flags.ts';
import { addDataFlag } from './pipeline-options.ts';

/** APy's, so that its clients need no change. */
const DEFAULT_PORT = 2737;

function modesNamed(pipelines: readonly string[], dataDirectory?: string): Map<string, string> {
  if (pipelines.length === 0) return listModes(dataDirectory);
  const files = pipelines.map((pipeline) => resolve(planPipeline(pipeline, { dataDirectory }).file));
  return new Map(files.map((file) => [basename(file, '.mode'), file]));
}

export default function defineServe(command: Command): void {
  addDataFlag(command)
    .argument('[PIPELINE...]', 'the modes or .mode files to serve (default: all that "run -l" lists)')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(numberFlag('-p, --port <number>', 'the port, or 0 for any that is free', DEFAULT_PORT, 0, 65_535))
    .addOption(workersFlag())
    .addOption(numberFlag('--timeout <seconds>', 'for a request to arrive, to wait and to run, each', 30, 1, 86_400))
    .addOption(numberFlag('--max-body <megabytes>', 'the largest request', 32, 1, 500))
    .addOption(numberFlag('--max-queue <count>', 'how many requests may wait for a worker', 256, 0))
    .addOption(numberFlag('--max-memory <megabytes>', 'what loaded pipelines may take in all', 1024))
    .action(async (pipelines: string[], options: ServerOptions & { dataDirectory?: string }) => {
      const modes = modesNamed(pipelines, options.dataDirectory);
      const server = await startServer(modes, options);
      const stopped = stopSignal();
      warn(`serving ${modes.size} pipeline${modes.size === 1 ? '' : 's'} at ${server.url}`);
      await stopped;
      warn('stopping once the requests in flight are answered');
      await server.close();
    });
}
