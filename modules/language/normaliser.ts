import type { Language } from './settings.ts';

const PRINTABLE_ASCII = /^[ -~]*$/;
/** Soft hyphens, direction marks, byte-order marks and the like: all invisible characters but the two joiners. */
const INVISIBLE = /(?![\u200c\u200d])\p{Cf}/gu;
const JOINERS = /[\u200c\u200d]/g;
/** A joiner means something only between two characters, and a second one adds nothing. */
const IDLE_JOINERS = /^[\u200c\u200d]+|(?<=[\u200c\u200d])[\u200c\u200d]+|[\u200c\u200d]+$/g;

/**
 * Gives the one spelling under which a model knows a word: composed (NFC), without invisible characters, and with the
 * language's equivalent characters made the same. Zero-width joiners inside a word stay unless the language drops
 * them: in Sinhala they tell ක්‍ර from ක්ර.
 */
export function normaliserOf(language: Language): (form: string) => string {
  const equivalents = language.equivalents.map((pair) => [...pair]);
  const changesAscii = equivalents.some(([from]) => PRINTABLE_ASCII.test(from));
  const joiners = language.joiners[0] === 'drop' ? JOINERS : IDLE_JOINERS;
  return (form) => {
    if (!changesAscii && PRINTABLE_ASCII.test(form)) return form;
    let normal = form.replace(INVISIBLE, '').replace(joiners, '').normalize();
    for (const [from, , to] of equivalents) normal = normal.replaceAll(from, () => to);
    return normal || form;
  };
}
