import { expect, test } from 'vitest';
import { runSteps } from '../../modules/stream/chain.ts';
import { Receiver, Sender } from '../../pipelines/runner/handover.ts';

test('a stream crosses unchanged, also when it has more units than are remembered', () => {
  const many = Array.from({ length: 70_000 }, (_, index) => `^w${index}$ ^w${index >> 1}$`).join('');
  const stream = `^a$ ^a$[x]\0\0${many}^${'long'.repeat(300)}$^w0$ ^a$\n`;
  const [sender, receiver] = [new Sender(), new Receiver()];
  const text = runSteps([{ name: 'sender', stage: sender.stage('units') }], stream);
  const items = sender.take();
  expect(items.slice(0, 6)).toEqual(['', 'a', ' ', 0, '[x]', null]);
  receiver.expect(items);
  expect(runSteps([{ name: 'receiver', stage: receiver.stage }], text) === stream).toBe(true);
});
