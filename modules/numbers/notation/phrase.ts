import { ANY, gendersOf, type Inflection, type Inflections, includes, SINGULAR } from '../grammar/inflection.ts';
import type { Form } from '../grammar/seed-list.ts';

export interface PhraseWord {
  readonly role: 'noun' | 'adjective' | 'fixed';
  readonly forms: readonly Form[];
}

/** Words that are written in place of an abbreviation or a sign, and decline together: квадратный метр. */
export class Phrase {
  readonly words: readonly PhraseWord[];
  /** That of its noun, in every case. */
  readonly gender: Inflections;

  constructor(words: readonly PhraseWord[]) {
    this.words = words;
    this.gender = gendersOf(words.find(({ role }) => role === 'noun')?.forms[0].inflections ?? ANY) & SINGULAR;
  }

  /** After two, three and four, an adjective differs from its noun: два квадратных метра. */
  spell(inflection: Inflection, ofAdjectives = inflection): string {
    return this.words
      .map(({ role, forms }) => {
        const wanted = role === 'adjective' ? ofAdjectives : inflection;
        return (forms.find(({ inflections }) => includes(inflections, wanted)) ?? forms[0]).form;
      })
      .join(' ');
  }
}
