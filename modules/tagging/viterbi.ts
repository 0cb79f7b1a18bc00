/** Second-order scores of tag sequences, which add up along a path. Tags are numbers. */
export interface Transitions {
  /** The tag that stands before and after a sentence. */
  readonly boundary: number;
  /** The score of `c` after `b`. */
  pairScore(b: number, c: number): number;
  /** What it adds to the pair's score that `a` came before `b`. */
  tripleScore(a: number, b: number, c: number): number;
}

export interface Beam {
  /** The most states that a word keeps. */
  readonly size: number;
  /** A state this far below the word's best is dropped. */
  readonly depth: number;
}

// The fields of a state.
const CHOICE = 0;
const TAG = 1;
const PREVIOUS_TAG = 2;
const BACK = 3;
const FIELDS = 4;

/** For a word whose candidates all score alike. A fraction, so that V8 stores it as it does real scores. */
export const ANY_SCORE = 0.5;
const BOUNDARY_SCORE = [ANY_SCORE];

/**
 * Second-order Viterbi search with a beam: `start`, a `step` for each word, and `finish`.
 *
 * A state is a pair of neighbouring candidates. Pairs are pruned on their first-order score before any triple is
 * scored, so a word costs O(beam size × candidates), whatever the size of the tag set. The buffers are reused from
 * sentence to sentence, and hold at most a beam of states a word.
 */
export class Viterbi {
  private readonly transitions: Transitions;
  private readonly beam: Beam;
  private readonly boundary: readonly number[];
  // The states, word after word. Those of one word that end in the same candidate are adjacent: a run.
  private states = new Int32Array(1024 * FIELDS);
  private scores = new Float64Array(1024);
  private words = 0;
  // The last word's runs: where each starts, and its best score.
  private runs = 0;
  private readonly runStarts: Int32Array;
  private readonly runScores: Float64Array;
  private estimates = new Float64Array(1024);
  private readonly highest: Float64Array;

  constructor(transitions: Transitions, beam: Beam) {
    this.transitions = transitions;
    this.beam = beam;
    this.boundary = [transitions.boundary];
    this.runStarts = new Int32Array(beam.size + 1);
    this.runScores = new Float64Array(beam.size);
    this.highest = new Float64Array(beam.size);
  }

  start(): void {
    this.states[TAG] = this.states[PREVIOUS_TAG] = this.transitions.boundary;
    this.words = 0;
    this.findRuns(0, 1);
  }

  /** Takes the next word: the tags of its one or more candidates, and their own scores. */
  step(tags: readonly number[], own: readonly number[]): void {
    const { runs, runStarts, runScores, transitions } = this;
    const first = runStarts[runs];
    const pairs = runs * tags.length;
    if (first + this.beam.size > this.scores.length || pairs > this.estimates.length) this.grow(first, pairs);
    const { states, scores, estimates } = this;
    this.words++;

    if (tags.length === 1 && runs === 1 && first - runStarts[0] === 1) {
      // There is one way in and one way on, so no score can decide anything.
      this.setState(first, 0, tags[0], first - 1);
      scores[first] = runScores[0];
      runStarts[0] = first;
      runStarts[1] = first + 1;
      return;
    }

    let best = -Infinity;
    for (let choice = 0, pair = 0; choice < tags.length; choice++) {
      for (let run = 0; run < runs; run++, pair++) {
        const previous = states[runStarts[run] * FIELDS + TAG];
        const estimate = runScores[run] + own[choice] + transitions.pairScore(previous, tags[choice]);
        estimates[pair] = estimate;
        if (estimate > best) best = estimate;
      }
    }
    const floor = pairs > this.beam.size ? this.narrow(pairs, best - this.beam.depth) : best - this.beam.depth;

    let next = first;
    for (let choice = 0, pair = 0; choice < tags.length; choice++) {
      for (let run = 0; run < runs; run++, pair++) {
        if (estimates[pair] < floor) continue;
        let back = runStarts[run];
        const previous = states[back * FIELDS + TAG];
        let score = -Infinity;
        for (let state = back; state < runStarts[run + 1]; state++) {
          const earlier = states[state * FIELDS + PREVIOUS_TAG];
          const total = scores[state] + transitions.tripleScore(earlier, previous, tags[choice]);
          if (total <= score) continue;
          score = total;
          back = state;
        }
        this.setState(next, choice, tags[choice], back);
        scores[next++] = score + estimates[pair] - runScores[run];
      }
    }
    this.findRuns(first, next);
  }

  /** The index of the best candidate of each word. */
  finish(): number[] {
    const path = new Array<number>(this.words);
    this.step(this.boundary, BOUNDARY_SCORE);
    let state = this.runStarts[0];
    while (this.scores[state] < this.runScores[0]) state++;
    for (let word = path.length - 1; word >= 0; word--) {
      state = this.states[state * FIELDS + BACK];
      path[word] = this.states[state * FIELDS + CHOICE];
    }
    return path;
  }

  private setState(state: number, choice: number, tag: number, back: number): void {
    const { states } = this;
    states[state * FIELDS + CHOICE] = choice;
    states[state * FIELDS + TAG] = tag;
    states[state * FIELDS + PREVIOUS_TAG] = states[back * FIELDS + TAG];
    states[state * FIELDS + BACK] = back;
  }

  private findRuns(first: number, end: number): void {
    const { states, scores, runStarts, runScores } = this;
    let runs = 0;
    for (let state = first, choice = -1; state < end; state++) {
      if (states[state * FIELDS + CHOICE] !== choice) {
        choice = states[state * FIELDS + CHOICE];
        runStarts[runs] = state;
        runScores[runs++] = scores[state];
      } else if (scores[state] > runScores[runs - 1]) runScores[runs - 1] = scores[state];
    }
    runStarts[runs] = end;
    this.runs = runs;
  }

  /** Raises the floor until the estimates on or above it fit in the beam. Of those that tie, the first ones stay. */
  private narrow(pairs: number, lowest: number): number {
    const { estimates, highest } = this;
    const last = highest.length - 1;
    for (let place = 0; place <= last; place++) highest[place] = lowest;
    for (let pair = 0; pair < pairs; pair++) {
      const estimate = estimates[pair];
      if (estimate <= highest[last]) continue;
      let place = last;
      for (; place > 0 && highest[place - 1] < estimate; place--) highest[place] = highest[place - 1];
      highest[place] = estimate;
    }
    const floor = highest[last];
    let ties = 1;
    while (ties <= last && highest[last - ties] === floor) ties++;
    for (let pair = 0; pair < pairs; pair++) if (estimates[pair] === floor && ties-- <= 0) estimates[pair] = -Infinity;
    return floor;
  }

  private grow(used: number, pairs: number): void {
    if (pairs > this.estimates.length) this.estimates = new Float64Array(2 * pairs);
    const { states, scores } = this;
    this.scores = new Float64Array(2 * (used + this.beam.size));
    this.states = new Int32Array(this.scores.length * FIELDS);
    this.scores.set(scores.subarray(0, used));
    this.states.set(states.subarray(0, used * FIELDS));
  }
}
