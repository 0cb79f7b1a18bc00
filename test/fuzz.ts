/** Parameters for fast-check: the same cases on every run, and a hundred times as many under `npm run fuzz`. */
export function fuzzRuns(runs = 100) {
  return { seed: 2026, numRuns: runs * Number(process.env.LEXPIPE_FUZZ ?? 1) };
}
