/** The flags that several of the dictionary tools have. */
import type { Command } from 'commander';

export const KEEP_BOUNDARIES = ['-m, --keep-boundaries', 'keep each morpheme boundary <m/>, as >'] as const;

const VARIANT_FLAGS = [
  ['-v, --var <name>', 'the language variant, for entries with v="…"'],
  ['-a, --alt <name>', 'the alternative, for entries with alt="…"'],
  ['-l, --var-left <name>', 'the variant of the left language, for entries with vl="…"'],
  ['-r, --var-right <name>', 'the variant of the right language, for entries with vr="…"'],
];

export function addVariantFlags(command: Command, { repeatable = false } = {}): Command {
  for (const [flags, description] of VARIANT_FLAGS) {
    if (repeatable) command.option(flags, `${description} (repeatable)`, collect);
    else command.option(flags, description);
  }
  return command;
}

/** Gathers the values of a flag that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
