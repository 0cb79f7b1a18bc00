import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';

const MAX_THREADS = 1024;

export function workersFlag(): Option {
  return new Option('-j, --workers <count>', 'how many threads translate')
    .default(availableParallelism(), 'one for each core')
    .argParser((value) => {
      if (/^[1-9]\d*$/.test(value) && Number(value) <= MAX_THREADS) return Number(value);
      throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_THREADS}.`);
    });
}
