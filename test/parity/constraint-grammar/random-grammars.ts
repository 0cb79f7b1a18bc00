// Small random grammars and texts over a tiny vocabulary, so that rules fire often and get in each other's way.

import fc from 'fast-check';

const one = (...choices) => fc.oneof(...choices.map((each) => (typeof each === 'string' ? fc.constant(each) : each)));
const sometimes = (choice, odds = 3) =>
  fc.oneof({ arbitrary: fc.constant(''), weight: odds }, { arbitrary: one(choice), weight: 1 });
const words = (...parts) => fc.tuple(...parts.map((part) => one(part))).map((all) => all.filter(Boolean).join(' '));
const glued = (...parts) => fc.tuple(...parts.map((part) => one(part))).map((all) => all.join(''));
const several = (item, minLength, maxLength, separator) =>
  fc.array(item, { minLength, maxLength, size: 'max' }).map((items) => items.join(separator));

const PREAMBLE = `
DELIMITERS = "<.>" ;
LIST N = n ; LIST V = v ; LIST A = adj ; LIST Sg = sg ; LIST Pl = pl ;
LIST Nominal = n adj ; LIST Number = sg pl ; LIST Pairs = (n sg) (v pl) ("a" adj) ;
SET Either = N + Sg OR V OR Pl ;
TEMPLATE pair = (0 N LINK 1 V) OR (0 A) ;
`;

const literalSet = one(
  'N',
  'V',
  'A',
  'Sg',
  'Pl',
  'Nominal',
  'Pairs',
  '("a")',
  '("<b>")',
  '(x)',
  '(@p)',
  '(<<<)',
  '(>>>)',
);
const specialSet = one('(*)', '("<[A-Z]>"r)', '("<a>"i)', '("[ab]"r n)', '$$Number', '&&Either', '(META:/../r)');
const operand = one(literalSet, literalSet, literalSet, specialSet);
const set = one(
  operand,
  operand,
  words(operand, one('+', '-', 'OR'), operand),
  words(operand, 'OR', operand, '^', literalSet),
);

const offset = one('0', '1', '-1', '2', '-2');
const level = sometimes(one('/1', '/*', '/-1'), 5);
const scan = glued(one('*', '**'), one('1', '-1', '2'), sometimes('C'), sometimes(one('W', 'O'), 4), level);
const barrier = sometimes(words(one('BARRIER', 'CBARRIER'), literalSet), 1);
const negation = sometimes(one('NOT', 'NEGATE'), 2);
const step = one(
  words(negation, glued(offset, sometimes('C'), level), set),
  words(negation, glued(offset, sometimes(one('C', 'W', 'O')), level), set),
  words(negation, scan, set, barrier),
  words(negation, one('0*', '0*C', '@1', '@-1'), set),
);
const chain = one(step, step, words(step, 'LINK', step));
const test = one(
  glued('(', chain, ')'),
  glued('(', chain, ')'),
  glued('(', chain, ')'),
  glued('((', chain, ') OR (', step, '))'),
  glued('(', sometimes('NEGATE '), one('', '1 ', '-1 ', '-2 '), 'T:pair', sometimes(' LINK 1 Sg'), ')'),
);

const removal = words(one('SELECT', 'REMOVE'), sometimes(one('SUB:1', 'SUB:*', 'SUB:-1', 'KEEPORDER'), 5));
const edit = one(
  'IFF',
  'REMOVE UNSAFE',
  'ADD (x)',
  'ADD (@q)',
  'MAP (@p)',
  'MAP (@p @q x)',
  'UNMAP',
  'REPLACE (adj pl)',
  'SUBSTITUTE (sg) (pl)',
  'SUBSTITUTE (n sg) (v)',
  'SUBSTITUTE ("a") ("b" x)',
  'SUBSTITUTE (pl) (*)',
  'APPEND ("c" v sg)',
  'REMCOHORT',
);
const rule = words(sometimes('"<a>"', 12), one(removal, removal, edit), set, several(test, 0, 3, ' '), ';');

export const grammar = glued(
  PREAMBLE,
  sometimes('SUBREADINGS = LTR ;\n', 6),
  'BEFORE-SECTIONS\n',
  several(rule, 0, 2, '\n'),
  several(glued('\nSECTION\n', several(rule, 1, 4, '\n')), 1, 3, ''),
  '\nAFTER-SECTIONS\n',
  several(rule, 0, 1, '\n'),
  '\n',
);

const morpheme = glued(one('a', 'b', 'c'), one('<n>', '<v>', '<adj>'), one('', '<sg>', '<pl>'));
const reading = glued(morpheme, sometimes(glued('+', morpheme), 5));
const word = glued('^', one('a', 'b', 'A', 'BB'), '/', several(reading, 1, 4, '/'), '$', one(' ', ' ', ' ', '  '));

export const text = several(glued(several(word, 1, 7, ''), '^./.<sent>$ '), 30, 40, '');
