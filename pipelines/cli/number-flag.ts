import { InvalidArgumentError, Option } from 'commander';

/** A flag that takes a whole number. */
export function numberFlag(flags: string, help: string, fallback: number, least = 1, most = 1_000_000): Option {
  return new Option(flags, help).default(fallback).argParser((value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  });
}
