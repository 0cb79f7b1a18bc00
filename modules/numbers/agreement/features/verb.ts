import { inflections, NOMINATIVE, SINGULAR } from '../../grammar/inflection.ts';
import { type Evidence, isVerb, type Side, stem } from './evidence.ts';

const ACCUSATIVE = inflections('acc');

/** The nearest verbs, of which the number may be the subject or an object. */
export function addVerbs(evidence: Evidence): void {
  const { left, right, preposition, isPartitive, question } = evidence;
  const setting = `${!question.surroundings.head} ${preposition !== ''} ${isPartitive}`;
  const found = [left, right].map((side) => {
    const gendered = side.classes.findIndex(({ predicate }) => predicate !== 0 && predicate !== SINGULAR);
    if (gendered >= 0) {
      evidence.probe(
        `predicate ${side.name} ${gendered < side.clauseLength} ${setting}`,
        side.classAt(gendered).predicate,
      );
    }
    const place = side.classes.findIndex(isVerb);
    if (place < 0 || place >= side.clauseLength) return false;
    addVerb(evidence, side, place, setting);
    return true;
  });
  evidence.cue(`verbs ${found} ${setting}`);
}

function addVerb(evidence: Evidence, side: Side, place: number, setting: string): void {
  const { left, right, preposition, question, language } = evidence;
  const { parts, predicate } = side.classAt(place);
  const isLone = !question.surroundings.head;
  const isNegated = language.notation.lists.negations.has(side.word(side === left ? place + 1 : place - 1));
  evidence.cue(`verb ${side.name} ${parts} ${isNegated} ${preposition}`);
  evidence.cue(`verb stem ${stem(side.word(place))} ${preposition}`);
  if (isLone) evidence.cue(`verb ${side.name} ${side.word(place).slice(0, 4)} ${setting}`);
  evidence.probe(`subject ${side.name} ${parts} ${setting}`, predicate & NOMINATIVE);
  if (preposition) return;

  // A verb that has a subject already makes the number its object, and the other way round.
  const afterHead = (question.surroundings.head?.index ?? -1) + 1;
  const others = [...left.classes.slice(0, left.clauseLength), ...right.classes.slice(afterHead, right.clauseLength)];
  const hasSubject = others.some(({ noun, pronoun }) => (noun | pronoun) & NOMINATIVE & predicate);
  const hasObject = others.some(
    ({ noun, pronoun }) => (noun | pronoun) & ACCUSATIVE && !((noun | pronoun) & NOMINATIVE),
  );
  evidence.cue(`valency ${side.name} ${parts} ${predicate === 0} ${hasSubject} ${hasObject} ${isLone}`);
}
