import { readText } from '../../../modules/files/text.ts';

const CHOICE = /\{([^|}]*)\|([^}]*)\}/g;

/** Reads lines such as `к {5|пяти} часам` under `[kind]` headings. The stage writes е for ё, so readings are folded. */
export function readSentences(file) {
  let kind = '';
  return readText(file)
    .split('\n')
    .flatMap((line) => {
      if (line.startsWith('[')) kind = line.slice(1, -1);
      if (/^([#[]|$)/.test(line)) return [];
      let readings = [line];
      for (const [choice, , spoken] of line.matchAll(CHOICE)) {
        const options = spoken.replaceAll('ё', 'е').split('|');
        readings = readings.flatMap((reading) => options.map((option) => reading.replace(choice, () => option)));
      }
      return [{ kind, written: line.replace(CHOICE, '$1'), readings }];
    });
}
