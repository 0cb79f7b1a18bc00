import { availableParallelism } from 'node:os';
import { Option } from 'commander';
import { wholeNumber } from '../../modules/diagnostics/whole-number.ts';

const MAX_THREADS = 1024;

/** A flag that takes a whole number. */
export function numberFlag(flags: string, help: string, fallback: number, least = 1, most = 1_000_000): Option {
  return new Option(flags, help).default(fallback).argParser(wholeNumber(least, most));
}

export function workersFlag(): Option {
  const cores = availableParallelism();
  const flag = numberFlag('-j, --workers <count>', 'how many threads translate', cores, 1, MAX_THREADS);
  return flag.default(cores, 'one for each core');
}
