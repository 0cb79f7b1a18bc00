import { join } from 'node:path';
import { execaSync } from 'execa';

/** Debian's packages are for its own Python, which need not be the first on PATH. */
function findPython() {
  const hasNltk = (python) => !execaSync(python, ['-c', 'import nltk, numpy'], { reject: false }).failed;
  const python = ['python3', '/usr/bin/python3'].find(hasNltk);
  if (python) return python;
  console.error('NLTK is missing. On Debian: apt-get install python3-nltk python3-numpy');
  process.exit(1);
}

/**
 * Trains NLTK's perceptron on sentences of `{ form, tag }`, and tags the forms of others.
 * Gives `{ trainSeconds, tagSeconds, tags }`, in seconds of CPU with start-up and reading left out.
 */
export function nltk(training, test) {
  const input = JSON.stringify({
    training: training.map((sentence) => sentence.map(({ form, tag }) => [form, tag])),
    test: test.map((sentence) => sentence.map(({ form }) => form)),
  });
  return JSON.parse(execaSync(findPython(), [join(import.meta.dirname, 'nltk-perceptron.py')], { input }).stdout);
}
