import { ANIMATE, GENITIVE, gendersOf, inflections, NOMINATIVE, PLURAL, SINGULAR } from '../../grammar/inflection.ts';
import { NUMBER } from '../surroundings.ts';
import type { Evidence, Side } from './evidence.ts';

const INANIMATE = inflections('acc-in');

/** For a number that has no noun: the words that may show what it stands for. */
export function addAntecedents(evidence: Evidence): void {
  if (evidence.isPartitive) addWhole(evidence);
  addNearest(evidence, evidence.left);
  addNearest(evidence, evidence.right);
}

/** Одна из самых больших рек. In "одна из них", the whole is the last plural noun. */
function addWhole(evidence: Evidence): void {
  const { left, right } = evidence;
  const isPronoun = right.classAt(1).pronoun !== 0 && !right.classAt(1).adjective;
  const whole = right.classes.slice(1, 7).find(({ noun, adjective }) => noun & GENITIVE & PLURAL && !adjective);
  if (whole && !isPronoun) {
    evidence.probe('whole', whole.gender);
    evidence.probe('whole animacy', whole.noun & ANIMATE ? ~INANIMATE : ~ANIMATE);
    evidence.cue(`whole ${(whole.noun & ANIMATE) !== 0} ${evidence.preposition}`);
    return;
  }
  const earlier = left.classes.find(({ noun }) => noun & PLURAL && !(noun & NOMINATIVE & SINGULAR));
  if (earlier) evidence.probe('earlier whole', earlier.gender);
}

function addNearest(evidence: Evidence, side: Side): void {
  const { name, words, classes, clauseLength } = side;
  const setting = (place: number): string => `${name} ${place < clauseLength} ${evidence.isPartitive}`;

  const pronoun = classes.findIndex((found) => found.pronoun !== 0 && !found.adjective);
  if (pronoun >= 0) {
    evidence.probe(`pronoun ${setting(pronoun)}`, gendersOf(classes[pronoun].pronoun));
    evidence.cue(`pronoun ${setting(pronoun)} ${words[pronoun]}`);
  }
  const noun = classes.findIndex((found) => found.noun !== 0);
  if (noun >= 0) {
    evidence.probe(`noun ${setting(noun)} ${side.kind(noun)}`, gendersOf(classes[noun].noun));
    evidence.probe(`noun form ${setting(noun)} ${Math.min(noun, 3)}`, classes[noun].noun);
    evidence.probe(`noun gender ${setting(noun)}`, classes[noun].gender);
  }
  const adjective = classes.findIndex((found) => found.adjective !== 0);
  if (adjective >= 0) {
    evidence.probe(`adjective ${name} ${words[adjective].slice(0, 4)}`, gendersOf(classes[adjective].adjective));
    evidence.probe(`adjective ${setting(adjective)}`, gendersOf(classes[adjective].adjective));
  }
  const other = words.findIndex((word) => evidence.language.notation.lists.counterparts.has(word));
  if (other >= 0) {
    evidence.probe(`counterpart ${name}`, gendersOf(classes[other].adjective));
    evidence.probe(`counterpart form ${name} ${other < clauseLength}`, classes[other].adjective);
  }
  for (const word of new Set(words.slice(1, 5))) if (word !== NUMBER) evidence.cue(`${name} ${word}`);
}
