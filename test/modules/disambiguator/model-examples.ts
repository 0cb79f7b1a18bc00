// What the perceptron and unigram models in test/fixtures/disambiguator make of some input. The parity suite holds
// apertium-tagger to the same.

const [i, the, stop] = ['^I/I<prn>$', '^the/the<det>$', '^./.<sent>$'];
const saw = '^saw/saw<n><sg>/see<vblex><past>$';
const rose = '^rose/rose<vblex><inf>/rise<vblex><past>$';
const [perceptron, unigram1, unigram2, unigram3] = [
  ['perceptron.prob', '-x'],
  ...['1', '2', '3'].map((model) => [`unigram${model}.prob`, '-u', model]),
];

/** A name, the input, the output, the model and the flags. */
// biome-ignore format: one line an example
export const examples = [
  ['the word before decides', `${i} ${saw} ${the} ${saw}${stop}\n`, '^I<prn>$ ^see<vblex><past>$ ^the<det>$ ^saw<n><sg>$^.<sent>$\n', ...perceptron],
  ['a feature with a condition and a loop', `${the} ${saw} ^é/é<adv>$`, '^the<det>$ ^see<vblex><past>$ ^é<adv>$', ...perceptron],
  ['a perceptron is recognised without -x', `${i} ${saw}`, '^I<prn>$ ^see<vblex><past>$', 'perceptron.prob'],
  ['a tie goes where the heap puts it', '^a/a<x>/b<x>/c<x>/d<x>/e<x>$', '^b<x>$', ...perceptron],
  ['blanks and unknown words', `[a][[b]]^X\\/y/*X\\/y$ \\^[\n]`, '[a][[b]]^*X\\/y$ \\^[\n]', ...perceptron],
  ['a queue moves up to its lemma', '^x/give<vblex># up+it<prn># now$', '^give# up<vblex>+it# now<prn>$', ...perceptron],
  ['-p, -f and -m', `${i} ${saw} ^x/*x$`, '^I/I<prn>$ ^=saw/see<vblex><past>/saw<n><sg>$ ^x/*x$', ...perceptron, '-pfm'],
  ['-z adds no NUL', `${i} \0${the} ${saw} `, '^I<prn>$ \0^the<det>$ ^saw<n><sg>$ ', ...perceptron, '-z'],
  ['model 1 knows whole analyses only', `${saw} ${rose}`, '^see<vblex><past>$ ^rose<vblex><inf>$', ...unigram1],
  ['model 2 also knows their tags', `${saw} ${rose}`, '^see<vblex><past>$ ^rise<vblex><past>$', ...unigram2],
  ['model 3 knows each morpheme', '^x/a<vblex><imp>+me<prn>/a<vblex><imp>+lo<det>/a<vblex><imp>+lo<prn>$', '^a<vblex><imp>+lo<prn>$', ...unigram3],
  ['lemmas beyond ASCII are never found', '^é/e<adv>/é<adv>$', '^e<adv>$', ...unigram1],
];
