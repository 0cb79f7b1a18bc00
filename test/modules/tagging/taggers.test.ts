import { describe, expect, test } from 'vitest';
import { parseCorpus, readTaggedCorpus } from '../../../modules/corpus/read.ts';
import { loadLanguage, parseLanguage } from '../../../modules/language/settings.ts';
import { trainHmm } from '../../../modules/tagging/hmm/hmm.ts';
import { Model } from '../../../modules/tagging/model.ts';
import { trainPerceptron } from '../../../modules/tagging/perceptron/train.ts';
import { encodeTagger, readTagger } from '../../../modules/tagging/storage.ts';
import { fixture } from '../../harness.ts';

const toy = readTaggedCorpus(fixture('tagger', 'toy.txt'));
const corpusOf = (text) => parseCorpus(text, 'word_tag').map(({ tokens }) => tokens);
const tagged = (tagger, text) => tagger.tag(text.split(' ')).join(' ');

/** An adjective whose ending shows its case, and a noun that does not. */
const agreeing = corpusOf(
  [...'1234']
    .flatMap((value) =>
      ['F', 'M'].map((gender) => `adj${gender}${value}_AA${gender}${value}- noun_NN${gender}${value}-\n`),
    )
    .join('')
    .repeat(5),
);

describe.each([
  ['hmm', trainHmm],
  ['perceptron', trainPerceptron],
])('%s', (name, train) => {
  const tagger = train(toy);

  test('context decides a word with several tags', () => {
    expect(tagged(tagger, 'we saw my saw .')).toBe('PRP VBD PRP$ NN .');
  });

  test('endings and capitals decide unseen words', () => {
    expect(tagged(tagger, 'they kicked Dora softly .')).toBe('PRP VBD NNP RB .');
  });

  test('an unseen word gets no closed class, even where one is expected', () => {
    const [tag] = train(toy, { closedClasses: ['DT', 'PRP', 'PRP$', '.'] }).tag(['tha', 'dog', 'barks', '.']);
    expect(['NN', 'NNP', 'RB', 'VBD', 'VBZ']).toContain(tag);
  });

  test('it gives back one of the candidates, whatever their tags', () => {
    const candidates = [{ tag: 'VBD' }, { tag: 'NN' }];
    const foreign = [{ tag: 'x' }, { tag: 'y' }];
    const chosen = tagger.choose([{ form: 'the' }, { form: 'saw', candidates }, { form: 'z', candidates: foreign }]);
    expect(chosen[1]).toBe(candidates[1]);
    expect(chosen[2]).toBe(foreign[0]);
  });

  test('a positional tag that it never saw is judged by its positions', () => {
    const candidates = ['NNF2x', 'NNM3x', 'NNF3x'].map((tag) => ({ tag }));
    expect(train(agreeing).choose([{ form: 'adjM3' }, { form: 'noun', candidates }])[1].tag).toBe('NNM3x');
  });

  test('one word is corpus enough', () => {
    expect(train(corpusOf('a_X')).tag(['b', '', '3'])).toEqual(['X', 'X', 'X']);
    expect(tagger.tag([])).toEqual([]);
  });

  test('training twice gives the same file, which reads back as the same model', () => {
    const encode = (trained) => encodeTagger(new Model(trained, loadLanguage('eng')));
    expect(encode(train(toy))).toEqual(encode(tagger));
    expect(encodeTagger(readTagger('m', encode(tagger)))).toEqual(encode(tagger));
  });

  test('a file of version 1 still tags', () => {
    expect(tagged(readTagger(fixture('tagger', `${name}-1.model`)), 'we saw Dora softly .')).toBe('PRP VBD NNP RB .');
  });
});

test('deleted interpolation gives each trigram to the order that predicts it best', () => {
  // Only a trigram predicts what follows "A B" or "D B". Bigrams do as well for the other two trigrams of a sentence.
  const { transitions } = trainHmm(corpusOf('a_A b_B c_C\nd_D b_B e_E\n'.repeat(2)));
  expect(transitions.weights.map((weight) => weight.toFixed(2))).toEqual(['0.00', '0.67', '0.33']);
  const probability = (c) => Math.exp(transitions.pairScore(1, c) + transitions.tripleScore(0, 1, c));
  expect(probability(2)).toBeCloseTo(2 / 3);
  expect([0, 1, 2, 3, 4, 5].map(probability).reduce((a, b) => a + b)).toBeCloseTo(1);
});

test('a thousand tags are told apart by their context', () => {
  const corpus = Array.from({ length: 500 }, (_, at) => `w${at}_A${at} same_B${at}\n`).join('');
  const tagger = trainHmm(corpusOf(corpus.repeat(3)));
  const candidates = ['B7', 'B321', 'B499'].map((tag) => ({ tag }));
  expect(tagger.choose([{ form: 'w321' }, { form: 'same', candidates }])[1].tag).toBe('B321');
});

test('without the suffix model, context alone tags an unseen word', () => {
  expect(tagged(trainHmm(toy, { suffixModel: false }), 'the softly barks .')).toBe('DT NN VBZ .');
});

test("the HMM takes a caller's emissions over its own", () => {
  const candidates = [
    { tag: 'NN', logEmission: -Infinity },
    { tag: 'VBD', logEmission: 0 },
  ];
  expect(trainHmm(toy).choose([{ form: 'the' }, { form: 'saw', candidates }])[1].tag).toBe('VBD');
});

test('the perceptron finds the positions that agree', () => {
  expect(trainPerceptron(agreeing).settings.agreement).toEqual([3, 2]);
});

test('the perceptron learns which of an analyser’s readings to trust', () => {
  const readings = (first, second) => [{ tag: first }, { tag: second }];
  const sentences = Array.from({ length: 40 }, (_, at) => [
    at % 2
      ? { form: 'w', tag: 'A', candidates: readings('B', 'A') }
      : { form: 'w', tag: 'B', candidates: readings('A', 'B') },
  ]);
  const tagger = trainPerceptron(sentences);
  expect(sentences.slice(0, 2).map((sentence) => tagger.choose(sentence)[0].tag)).toEqual(['B', 'A']);
});

test('a listed word of a closed class has its tag, unless the corpus shows another', () => {
  const language = parseLanguage('closed-words = PRON/PRP: she the', 'x');
  expect(tagged(new Model(trainHmm(toy), language), 'the she')).toBe('DT PRP');
});

test.each([
  ['ක_NOUN ._PUNCT', 'NUM X PUNCT'],
  ['ක_NNC 1_NUM a_FRW ._FS ,_PUNC', 'NUM FRW PUNC'],
  ['ක_NNN 1_NUM a_FRW ._.', 'NUM FRW ;'],
])("Sinhala's rules speak the tag set of %s", (corpus, tags) => {
  expect(tagged(new Model(trainHmm(corpusOf(corpus)), loadLanguage('sin')), '30ක් Colombo ;')).toBe(tags);
});
