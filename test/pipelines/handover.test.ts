import { expect, test } from 'vitest';
import { Chain, runSteps } from '../../modules/stream/chain.ts';
import { shareOfSecondThread } from '../../pipelines/runner/division.ts';
import { Receiver, Sender } from '../../pipelines/runner/handover.ts';

test('a stream crosses unchanged, also when it has more units than are remembered', () => {
  const many = Array.from({ length: 70_000 }, (_, index) => `^w${index}$ ^w${index >> 1}$`).join('');
  const stream = `^a$ ^a$[x]\0\0${many}^${'long'.repeat(300)}$^w0$ ^a$\n`;
  const [sender, receiver] = [new Sender({ name: 'next', readsChunks: false }), new Receiver()];
  const parcel = sender.pack(runSteps([sender.step], stream));
  expect(parcel.texts.slice(0, 3)).toEqual(['a', '[x]', 'w0']);
  expect(runSteps([receiver.step], receiver.unpack(parcel)) === stream).toBe(true);
});

test('a segment that is cut between parcels stays one segment', () => {
  const [sender, receiver] = [new Sender({ name: 'next', readsChunks: false }), new Receiver()];
  const [before, after] = [new Chain([sender.step]), new Chain([receiver.step])];
  const outputs = ['^a$ ^b', '', '$ [x]\0^a$', ' ', '\0'].map((piece) => {
    before.write(piece);
    after.write(receiver.unpack(sender.pack(before.take())));
    return after.take();
  });
  expect(outputs).toEqual(['^a$', '', ' ^b$ [x]\0^a$', '', ' \0']);
});

const READS = { analyser: 'text', interchunk: 'chunks', postchunk: 'chunks', 'post-generator': 'text' };

test.each([
  [
    'analyser disambiguator bilingual lexical-selection transfer interchunk postchunk generator post-generator',
    'transfer interchunk postchunk',
  ],
  ['analyser disambiguator bilingual transfer generator post-generator', 'bilingual transfer'],
  ['analyser disambiguator', undefined],
])('of %s, the second thread gets %s', (pipeline, expected) => {
  const names = pipeline.split(' ');
  const share = shareOfSecondThread(
    names.map((name) => ({ command: [name], step: { name, stage: { reads: READS[name] ?? 'units' } } })),
  );
  expect(share && names.slice(share.start, share.end).join(' ')).toBe(expected);
});
