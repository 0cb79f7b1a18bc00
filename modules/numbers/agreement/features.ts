import {
  ANIMATE,
  ANY,
  casesOf,
  DIRECT,
  FEMININE,
  GENITIVE,
  gendersOf,
  type Inflections,
  inflections,
  NOMINATIVE,
  PLURAL,
  SINGULAR,
} from '../grammar/inflection.ts';
import type { Language } from './language.ts';
import { NUMBER, type Surroundings, UNIT } from './surroundings.ts';

/** A number whose inflection is to be chosen. */
export interface Question {
  readonly value: number;
  readonly isOrdinal: boolean;
  readonly surroundings: Surroundings;
}

/** Numbers of these kinds behave differently enough to need weights of their own. A lone one is mostly a pronoun. */
export const KINDS = ['cardinal', 'ordinal', 'one', 'lone one'] as const;

export interface Features {
  readonly kind: (typeof KINDS)[number];
  /** Facts about the context. Each has a weight for every case and one for every gender. */
  readonly cues: string[];
  /** Agreement with a neighbour. Each has one weight, which goes to the inflections that agree. */
  readonly probes: [name: string, agreeing: Inflections][];
}

/** Crude, but it lets the forms of a verb share what is learnt of its government. */
const INANIMATE = inflections('acc-in');
const ACCUSATIVE = inflections('acc');
const stem = (word: string): string => word.slice(0, 5);
const isWordToken = (token: string): boolean => /^[\p{L}<]/u.test(token);

/** The inflections in which a number agrees with a noun that has some. */
export function agreeingWith(noun: Inflections, question: Question, { speller }: Language): Inflections {
  const { value, isOrdinal, surroundings } = question;
  if (isOrdinal) return noun;
  if (surroundings.lastValue === undefined) return speller.agreeing(value, noun);
  // In "1 или 2 книги", the noun agrees with the 2, and the 1 takes its case from that and its gender from the noun.
  const cases = surroundings.link === 'span' ? ANY : casesOf(speller.agreeing(surroundings.lastValue, noun));
  return cases & (surroundings.head?.wordClass.gender ?? ANY);
}

export function featuresOf(question: Question, language: Language): Features {
  const { value, isOrdinal, surroundings } = question;
  const kind = isOrdinal ? 'ordinal' : value !== 1 ? 'cardinal' : surroundings.head ? 'one' : 'lone one';
  const features: Features = {
    kind,
    cues: ['bias', `counting ${isOrdinal || language.speller.counting(value)}`],
    probes: [],
  };
  addGovernment(features, question, language);
  addCountedNoun(features, question, language);
  addClause(features, question, language);
  return features;
}

function nounKind(word: string, { notation, morphology }: Language): string {
  if (word === UNIT || notation.unitNouns.has(word) || notation.lists.measures.has(word)) return 'measure';
  return morphology.classOf(word).noun & ANIMATE ? 'animate' : 'thing';
}

/** What stands on the left: the preposition or other governing word, and adjectives that agree with the number. */
function addGovernment({ cues, probes }: Features, question: Question, language: Language): void {
  const { morphology, notation } = language;
  const { left, right, head, link, follows } = question.surroundings;
  const [l1 = '', l2 = ''] = left;
  const next = right[head ? head.index + 1 : 0] ?? '';
  cues.push(`l1 ${l1}`, `l2l1 ${l2} ${l1}`, `l1r1 ${l1} ${right[0]}`, `l1- ${l1.slice(-2)}`);
  cues.push(`parts ${morphology.classOf(l1).parts} ${head ? 'head' : morphology.classOf(right[0]).parts}`);

  let index = 0;
  for (; index < 4 && index < left.length; index++) {
    const { adjective, noun } = morphology.classOf(left[index]);
    if (notation.lists.particles.has(left[index])) continue;
    if (!adjective || noun) break;
    const isSingle = question.isOrdinal || language.speller.counting(question.value) === 'one';
    probes.push([`adjective before ${index}`, isSingle ? adjective : casesOf(adjective & PLURAL)]);
  }
  const governor = left[index] ?? '';
  const governorClass = morphology.classOf(governor);
  const distance = index === 0 ? 'near' : 'far';
  const beyond = left[index + 1] ?? '';
  cues.push(`governor ${distance} ${governor}`, `governor stem ${stem(governor)}`);
  cues.push(`governor parts ${distance} ${governorClass.parts} ${morphology.classOf(beyond).parts}`);
  if (governorClass.noun) {
    // A noun may govern the number (гибель пяти человек), be counted by it (лет пять), or only stand near it.
    const pair = `${nounKind(governor, language)} ${head ? nounKind(head.word, language) : ''}`;
    const hasVerb = left.slice(index, index + 5).some((word) => morphology.classOf(word).parts.includes('verb'));
    cues.push(`governor noun ${casesOf(governorClass.noun)} ${!(governorClass.noun & SINGULAR)}`);
    cues.push(
      `nouns ${pair}`,
      `nouns ${pair} ${hasVerb} ${notation.prepositions.has(beyond)}`,
      `governor ending ${governor.slice(-3)}`,
    );
    probes.push([`noun before ${!head}`, governorClass.noun]);
    if (!head)
      probes.push(
        [`gender before ${pair}`, governorClass.gender],
        [`counted before ${pair}`, gendersOf(governorClass.noun)],
      );
  }

  const preposition = notation.prepositions.get(governor);
  if (preposition) {
    probes.push([`preposition ${distance}`, preposition.permitted]);
    cues.push(
      `before preposition ${stem(beyond)} ${governor}`,
      `preposition setting ${governor} ${head ? nounKind(head.word, language) : right[0]}`,
      `after phrase ${governor} ${head?.word === UNIT} ${next}`,
    );
    cues.push(`preposition head ${governor} ${head?.word}`, `preposition link ${governor} ${link}`);
  }
  for (const [name, words] of notation.governors) {
    if (words.has(governor)) cues.push(`governs ${name}`, `governs ${name} ${head?.word === UNIT}`);
  }
  const [c1, c2, c3] = [l1, l2, left[2]].map((token) => morphology.classOf(token));
  const kindOf = (token = ''): string => {
    const { parts, noun } = morphology.classOf(token);
    return !isWordToken(token) || token.length < 3 ? token : noun & ANIMATE ? 'animate' : parts;
  };
  cues.push(
    `l1 after ${l1} ${kindOf(l2)}`,
    `l1 after two ${l1} ${kindOf(l2)} ${kindOf(left[2])}`,
    `l1 before ${l1} ${kindOf(next)}`,
  );
  cues.push(`kinds ${kindOf(l2)} ${kindOf(l1)} ${head ? 'head' : kindOf(right[0])}`, `l2 ${l2}`);
  for (const [place, { pronoun }] of [c1, c2, c3].entries()) {
    if (pronoun) probes.push([`pronoun before ${place} ${!head} ${preposition !== undefined}`, pronoun]);
  }
  if (follows) cues.push(`follows ${governor}`);
}

/** What stands on the right: the counted noun and its adjectives. */
function addCountedNoun({ cues, probes }: Features, question: Question, language: Language): void {
  const { morphology, notation, speller } = language;
  const { left, right, head, link } = question.surroundings;
  const [r1 = '', r2 = ''] = right;
  cues.push(`r1 ${r1}`, `r1r2 ${r1} ${r2}`, `r1- ${r1.slice(-2)}`, `r2 ${r2}`);
  const { adjective, parts } = morphology.classOf(r1);
  const isSingle = question.isOrdinal || speller.counting(question.value) === 'one';
  if (adjective && !link) {
    // Два новых дома, две новые книги.
    const direct =
      (adjective & GENITIVE & PLURAL ? DIRECT : 0) | (adjective & NOMINATIVE & PLURAL ? DIRECT & FEMININE : 0);
    const agreeing = isSingle ? adjective : direct | (casesOf(adjective & PLURAL) & ~DIRECT);
    probes.push([`adjective after ${!head} ${parts}`, agreeing]);
  }
  if (head) {
    const agreeing = agreeingWith(head.wordClass.noun, question, language);
    probes.push(['head', agreeing], [`head ${head.wordClass.parts} ${Math.min(head.index, 1)} ${link}`, agreeing]);
    probes.push([`head after ${morphology.classOf(left[0]).parts}`, agreeing], ['head gender', head.wordClass.gender]);
    cues.push(`head ${head.word}`, `head cases ${casesOf(agreeing)} ${morphology.classOf(left[0]).parts}`);
    cues.push(`after head ${morphology.classOf(right[head.index + 1]).parts}`);
  } else if (notation.lists.partitive.has(r1)) {
    // Одна из самых больших рек.
    const whole = right.slice(1, 7).find((word) => {
      const { noun, adjective } = morphology.classOf(word);
      return noun & GENITIVE & PLURAL && !adjective;
    });
    const { noun, gender } = morphology.classOf(whole);
    const isPronoun = morphology.classOf(r2).pronoun !== 0 && !morphology.classOf(r2).adjective;
    if (whole && !isPronoun)
      probes.push(['partitive', gender], ['partitive animacy', noun & ANIMATE ? ~INANIMATE : ~ANIMATE]);
    // Одна из них: the gender is that of the last plural noun.
    const antecedent = left
      .map((word) => morphology.classOf(word))
      .find(({ noun }) => noun & PLURAL && !(noun & NOMINATIVE & SINGULAR));
    if (antecedent && (isPronoun || !whole)) probes.push(['antecedent', antecedent.gender]);
  }
}

/** Further off: the verb, and words that show the gender of a number that stands alone. */
function addClause({ cues, probes }: Features, question: Question, { morphology, notation }: Language): void {
  const { left, right, head } = question.surroundings;
  const preposition = notation.prepositions.has(left[0]) ? left[0] : '';
  const partitive = notation.lists.partitive.has(right[0]);
  const setting = `${!head} ${preposition !== ''} ${partitive}`;
  let verbs = 'verbs';
  for (const [side, tokens] of Object.entries({ left, right })) {
    const clauseEnd = tokens.findIndex((token) => !isWordToken(token));
    const isInClause = (index: number): boolean => clauseEnd < 0 || index < clauseEnd;
    const classes = tokens.slice(0, 10).map((token) => morphology.classOf(token));

    const verb = classes.findIndex(({ parts, noun }) => /verb|short/.test(parts) && !noun);
    verbs += verb >= 0 && isInClause(verb) ? ` ${side}` : '';
    if (verb >= 0 && isInClause(verb)) {
      if (!head) cues.push(`verb ${side} ${tokens[verb].slice(0, 4)} ${preposition} ${partitive}`);
      const isNegated = notation.lists.negations.has(tokens[side === 'left' ? verb + 1 : verb - 1]);
      cues.push(`verb ${side} ${classes[verb].parts} ${isNegated} ${preposition}`);
      cues.push(`verb stem ${stem(tokens[verb])} ${preposition}`);
      probes.push([`subject ${side} ${classes[verb].parts} ${setting}`, classes[verb].predicate & NOMINATIVE]);
    }
    const predicate = classes.findIndex(({ predicate }) => predicate !== 0 && predicate !== SINGULAR);
    if (predicate >= 0) {
      probes.push([`predicate ${side} ${isInClause(predicate)} ${setting}`, classes[predicate].predicate]);
    }
    if (verb >= 0 && isInClause(verb) && !preposition) {
      // A verb that has a subject already makes the number its object.
      const others = classes.filter((_, index) => isInClause(index) && index !== verb);
      const hasSubject = others.some(({ noun, pronoun }) => (noun | pronoun) & NOMINATIVE & classes[verb].predicate);
      const hasObject = others.some(
        ({ noun, pronoun }) => (noun | pronoun) & ACCUSATIVE && !((noun | pronoun) & NOMINATIVE),
      );
      cues.push(
        `valency ${side} ${classes[verb].parts} ${classes[verb].predicate === 0} ${hasSubject} ${hasObject} ${!head}`,
      );
    }
    if (head) continue;
    const pronoun = classes.findIndex(({ pronoun }) => pronoun !== 0);
    if (pronoun >= 0) {
      probes.push([`pronoun ${side} ${isInClause(pronoun)} ${partitive}`, gendersOf(classes[pronoun].pronoun)]);
      cues.push(`pronoun ${side} ${isInClause(pronoun)} ${tokens[pronoun]}`);
    }
    const noun = classes.findIndex(({ noun }) => noun !== 0);
    if (noun >= 0) {
      probes.push([`noun ${side} ${isInClause(noun)} ${classes[noun].parts}`, gendersOf(classes[noun].noun)]);
      probes.push([`noun gender ${side} ${isInClause(noun)} ${partitive}`, classes[noun].gender]);
    }
    const adjective = classes.findIndex(({ adjective }) => adjective !== 0);
    const other = tokens.find((token) => notation.lists.counterparts.has(token));
    if (other) {
      const { adjective: forms } = morphology.classOf(other);
      probes.push(
        [`counterpart ${side}`, gendersOf(forms)],
        [`counterpart form ${side} ${tokens.indexOf(other) < 3}`, forms],
      );
    }
    if (adjective >= 0) {
      probes.push([
        `adjective ${side} ${stem(tokens[adjective]).slice(0, 4)}`,
        gendersOf(classes[adjective].adjective),
      ]);
      probes.push([`adjective ${side} ${isInClause(adjective)}`, gendersOf(classes[adjective].adjective)]);
    }
    for (const token of new Set(tokens.slice(1, 5))) if (token !== NUMBER) cues.push(`${side} ${token}`);
  }
  cues.push(`${verbs} ${setting}`);
  // Между 5 км и 7 км; в 2 часа и 3 минуты.
  const earlier = left.slice(1, 6).find((token) => notation.prepositions.has(token));
  if (earlier && !preposition) cues.push(`earlier ${earlier} ${left[0]}`);
}
