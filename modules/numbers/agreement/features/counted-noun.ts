import { casesOf, DIRECT, FEMININE, GENITIVE, NOMINATIVE, PLURAL } from '../../grammar/inflection.ts';
import { agreeingWith, isLikeAdjective } from '../question.ts';
import type { Evidence } from './evidence.ts';

/** What stands on the right: the counted noun and its adjectives. */
export function addCountedNoun(evidence: Evidence): void {
  const { left, right, question, language } = evidence;
  const { head, link } = question.surroundings;
  const { adjective, parts } = right.classAt(0);
  if (adjective && !link) {
    // Два новых дома, две новые книги.
    const plural = adjective & PLURAL;
    const direct = (plural & GENITIVE ? DIRECT : 0) | (plural & NOMINATIVE ? DIRECT & FEMININE : 0);
    const agreeing = isLikeAdjective(question, language) ? adjective : direct | (casesOf(plural) & ~DIRECT);
    evidence.probe(`adjective after ${!head} ${parts}`, agreeing);
  }
  if (!head) return;
  const agreeing = agreeingWith(head.wordClass.noun, question, language);
  const before = left.classAt(0).parts;
  evidence.probe('head', agreeing);
  evidence.probe(`head ${head.wordClass.parts} ${Math.min(head.index, 1)} ${link}`, agreeing);
  evidence.probe(`head after ${before}`, agreeing);
  evidence.probe('head gender', head.wordClass.gender);
  evidence.cue(`head ${head.word}`);
  evidence.cue(`head cases ${casesOf(agreeing)} ${before}`);
  evidence.cue(`after head ${right.classAt(head.index + 1).parts}`);
}
