import type { Command } from 'commander';
import { runWorker } from '../batch/redis/worker.ts';
import { workersFlag } from './number-flags.ts';

export default function defineWorker(command: Command): void {
  command
    .requiredOption('--redis <url>', 'the Redis server to which "lexpipe batch --redis" sends its work')
    .option(
      '-d, --data-directory <folder>',
      "the folder that holds modes/ on this machine (default: the sender's, or the usual ones)",
    )
    .addOption(workersFlag())
    .action(({ redis, workers, dataDirectory }) => runWorker(redis, workers, dataDirectory));
}
