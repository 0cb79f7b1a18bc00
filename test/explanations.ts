import { startStep } from '../modules/stream/chain.ts';

/** What a stage says of its work in a trace: for each step, the number of units read and then the reasons. */
export function explanationsOf(stage, input) {
  const explanations = [];
  const explain = ({ consumed, reasons = [] }) => explanations.push([consumed, ...reasons.map(({ text }) => text)]);
  const inlet = startStep({ name: 'stage', stage }, { unit() {}, text() {}, explain });
  inlet.text(input);
  inlet.end();
  return explanations;
}
