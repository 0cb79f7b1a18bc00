import { casesOf, gendersOf, PLURAL, SINGULAR } from '../../grammar/inflection.ts';
import { isLikeAdjective } from '../question.ts';
import { UNIT } from '../surroundings.ts';
import { type Evidence, isVerb, stem } from './evidence.ts';

const MOST_MODIFIERS = 4;

/** What stands on the left: adjectives that agree with the number, and the preposition or other word that governs it. */
export function addGovernment(evidence: Evidence): void {
  const { left, question, language } = evidence;
  const { head, follows } = question.surroundings;
  let place = 0;
  for (; place < MOST_MODIFIERS; place++) {
    const { adjective, noun } = left.classAt(place);
    if (language.notation.lists.particles.has(left.word(place))) continue;
    if (!adjective || noun) break;
    const agreeing = isLikeAdjective(question, language) ? adjective : casesOf(adjective & PLURAL);
    evidence.probe(`adjective before ${place}`, agreeing);
  }

  const governor = left.word(place);
  const distance = place === 0 ? 'near' : 'far';
  evidence.cue(`governor ${distance} ${governor}`);
  evidence.cue(`governor stem ${stem(governor)}`);
  evidence.cue(`governor parts ${distance} ${left.classAt(place).parts} ${left.classAt(place + 1).parts}`);
  if (follows) evidence.cue(`follows ${governor}`);
  for (const [name, words] of language.notation.governors) {
    if (!words.has(governor)) continue;
    evidence.cue(`governs ${name}`);
    evidence.cue(`governs ${name} ${head?.word === UNIT}`);
  }
  if (left.classAt(place).noun) addNoun(evidence, place);
  addPreposition(evidence, place);
}

/** A noun may govern the number (гибель пяти человек), be counted by it (лет пять), or only stand near it. */
function addNoun(evidence: Evidence, place: number): void {
  const { left, question, language } = evidence;
  const { head } = question.surroundings;
  const { noun, gender } = left.classAt(place);
  const pair = `${evidence.nounKind(left.word(place), left.classAt(place))} ${head && evidence.nounKind(head.word, head.wordClass)}`;
  const hasVerb = left.classes.slice(place, left.clauseLength).some(isVerb);
  evidence.cue(`governor noun ${casesOf(noun)} ${!(noun & SINGULAR)}`);
  evidence.cue(`governor ending ${left.word(place).slice(-3)}`);
  evidence.cue(`nouns ${pair}`);
  evidence.cue(`nouns ${pair} ${hasVerb} ${language.notation.prepositions.has(left.word(place + 1))}`);
  evidence.probe(`noun before ${!head}`, noun);
  if (head) return;
  evidence.probe(`gender before ${pair}`, gender);
  evidence.probe(`counted before ${pair}`, gendersOf(noun));
}

function addPreposition(evidence: Evidence, place: number): void {
  const { left, right, question, language } = evidence;
  const { prepositions } = language.notation;
  const { head, link } = question.surroundings;
  const word = left.word(place);
  const preposition = prepositions.get(word);
  if (!preposition) {
    // Между 5 км и 7 км; в 2 часа и 3 минуты.
    const earlier = left.words.slice(1, 6).find((token) => prepositions.has(token));
    if (earlier) evidence.cue(`earlier ${earlier} ${left.word(0)}`);
    return;
  }
  evidence.probe(`preposition ${place === 0}`, preposition.permitted);
  evidence.cue(`before preposition ${stem(left.word(place + 1))} ${word}`);
  evidence.cue(`preposition head ${word} ${head?.word}`);
  evidence.cue(`preposition kind ${word} ${head ? evidence.nounKind(head.word, head.wordClass) : right.word(0)}`);
  evidence.cue(`preposition link ${word} ${link}`);
  // В 5 км от города, but в 5 раз больше.
  evidence.cue(`after phrase ${word} ${head?.word === UNIT} ${right.word(head ? head.index + 1 : 0)}`);
}
