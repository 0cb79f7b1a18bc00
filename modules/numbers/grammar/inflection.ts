/** The accusative is two cases here, because it looks like the genitive before animate nouns. */
export const CASES = ['nom', 'gen', 'dat', 'acc-in', 'acc-an', 'ins', 'loc'] as const;
/** The plural has no genders, so it counts as a fourth. */
export const GENDERS = ['m', 'f', 'n', 'pl'] as const;

/** A case and a gender, as `case × 4 + gender`. */
export type Inflection = number;
/** A set of inflections, a bit for each. Two words agree where their sets intersect. */
export type Inflections = number;

export const INFLECTION_COUNT = CASES.length * GENDERS.length;
export const ANY: Inflections = 2 ** INFLECTION_COUNT - 1;

const ONE_CASE = 0xf;
const ONE_GENDER = 0x1111111;

const TAGS = new Map<string, Inflections>([
  ...CASES.map((tag, index) => [tag, ONE_CASE << (4 * index)] as const),
  ...GENDERS.map((tag, index) => [tag, ONE_GENDER << index] as const),
  ['acc', 0xff << (4 * CASES.indexOf('acc-in'))],
  ['sg', ONE_GENDER * 0b0111],
]);

export const TAG_NAMES = [...TAGS.keys()];

/** Reads a pattern such as `nom/acc.m/n`, where `/` is "or" and `.` is "and". It is empty if a tag is unknown. */
export function inflections(pattern: string): Inflections {
  let set = ANY;
  for (const choice of pattern.split('.')) {
    const tags = choice.split('/').map((tag) => TAGS.get(tag) ?? 0);
    set &= tags.includes(0) ? 0 : tags.reduce((all, tag) => all | tag);
  }
  return set;
}

export const NOMINATIVE = inflections('nom');
export const GENITIVE = inflections('gen');
export const ANIMATE = inflections('acc-an');
/** The cases in which a numeral governs its noun. In the others, the two agree. */
export const DIRECT = inflections('nom/acc-in');
export const MASCULINE = inflections('m');
export const FEMININE = inflections('f');
export const NEUTER = inflections('n');
export const SINGULAR = inflections('sg');
export const PLURAL = inflections('pl');

/** The dictionary form: the nominative masculine. */
export const CITATION: Inflection = 0;

export const caseIndex = (inflection: Inflection): number => inflection >> 2;
export const genderIndex = (inflection: Inflection): number => inflection & 3;
export const includes = (set: Inflections, inflection: Inflection): boolean => (set & (1 << inflection)) !== 0;

/** The first member of a set that is not empty. */
export const first = (set: Inflections): Inflection => 31 - Math.clz32(set & -set);

export function members(set: Inflections): Inflection[] {
  const found: Inflection[] = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) found.push(first(rest));
  return found;
}

/** The cases of a set, each in every gender. */
export function casesOf(set: Inflections): Inflections {
  return ((set | (set >> 1) | (set >> 2) | (set >> 3)) & ONE_GENDER) * ONE_CASE;
}

/** The genders of a set, each in every case. */
export function gendersOf(set: Inflections): Inflections {
  let genders = 0;
  for (let rest = set; rest !== 0; rest >>= 4) genders |= rest & ONE_CASE;
  return genders * ONE_GENDER;
}

/** The same case in the first of some genders. */
export const withGender = (inflection: Inflection, genders: Inflections): Inflection =>
  first(casesOf(1 << inflection) & genders);

/** The same inflection as it is before an inanimate noun. */
export const inanimate = (inflection: Inflection): Inflection =>
  includes(ANIMATE, inflection) ? inflection - GENDERS.length : inflection;

/** Apertium's tags for an inflection. Its Russian dictionaries call the neuter `nt` and the locative `prp`. */
export function streamTags(inflection: Inflection): string[] {
  const gender = ['m', 'f', 'nt', 'pl'][genderIndex(inflection)];
  return [gender, ...['nom', 'gen', 'dat', 'nn acc', 'aa acc', 'ins', 'prp'][caseIndex(inflection)].split(' ')];
}
