import { writeFileAtomically } from '../../files/bytes.ts';
import { refuseToOverwrite } from '../../files/overwrite.ts';
import { loadLanguage } from '../../language/settings.ts';
import { encodeTagger } from '../../tagging/storage.ts';
import { importHmm } from '../exchange/import.ts';
import type { HmmFlags } from '../subcommands.ts';

export default function runImport(files: string[], flags: HmmFlags & { readonly output: string }): void {
  refuseToOverwrite(flags.output, files);
  writeFileAtomically(flags.output, encodeTagger(importHmm(files, loadLanguage(flags.language), flags.suffixModel)));
}
