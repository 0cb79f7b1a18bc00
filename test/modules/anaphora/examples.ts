// What test/fixtures/anaphora/rules.arx makes of some input. The parity suite holds apertium-anaphora to the same.

const [cat, dog, of, is, stop] = [
  'gata<n>/cat<n>',
  'perro<n>/dog<n>',
  'de<pr>/of<pr>',
  'ser<vbser>/be<vbser>',
  '.<sent>/.<sent>',
];
const [its, lima] = ['su<det><pos>/its<det>', 'Lima<np>/Lima<np>'];

/** The last of the words gets this antecedent, and the others none. */
function refersTo(name, words, antecedent) {
  const output = words.map((word, index) => `^${word}/${index === words.length - 1 ? antecedent : ''}$`);
  return [name, words.map((word) => `^${word}$`).join(' '), output.join(' ')];
}

/** A name, the input, the output, and any flags. */
export const examples = [
  refersTo('the first noun of a sentence is preferred', [cat, dog, its], 'cat<n>'),
  refersTo('a phrase lowers the score, and the nearer of equals wins', [of, cat, dog, its], 'dog<n>'),
  refersTo('the current sentence is preferred', [cat, stop, dog, its], 'dog<n>'),
  refersTo('three earlier sentences are searched', [cat, stop, stop, stop, its], 'cat<n>'),
  refersTo('a fourth is not', [cat, stop, stop, stop, stop, its], ''),
  refersTo('a pattern can include the anaphor, and a very low score excludes', [cat, is, its], ''),
  refersTo('excluded tags', ['ONU<n><acr>/UN<n>', dog, its], 'dog<n>'),
  refersTo(
    'each parameter has its own antecedents, and lemmas ignore case',
    [cat, lima, 'ALLÍ<adv>/there<adv>'],
    'Lima<np>',
  ),
  refersTo('of two parameters that fit, the one that Apertium takes', [cat, lima, 'x<det><pos><loc>/x'], 'Lima<np>'),
  refersTo('only the first translation is copied', ['a\\/b<n>/c\\/d<n>/e<n>', its], 'c\\/d<n>'),
  refersTo('a word without a translation is passed over', ['gata<n>/', dog, its], 'dog<n>'),
  ['blanks stay', `[a][[b]]^${cat}$\\^\n`, `[a][[b]]^${cat}/$\\^\n`],
  ['nothing is remembered across a NUL', `^${cat}$\0^${of}$ ^${its}$`, `^${cat}/$\0^${of}/$ ^${its}/$`, '-z'],
];
