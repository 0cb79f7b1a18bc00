import type { Cohort } from './cohort.ts';
import { ALL_LEVELS, HighPosition, Position, SetFlag } from './grammar.ts';
import { Row } from './profiles.ts';
import type { Reading } from './reading.ts';
import type { SetMatcher } from './set-matcher.ts';
import { SCAN, SPAN_LEFT, SPAN_RIGHT, type Test, Trait } from './tests.ts';

const { ABSOLUTE, ATTACH, CAREFUL, NEGATE, NOT, NO_PASS_ORIGIN, OVERRIDES_TEMPLATE, PASS_ORIGIN, SCAN_FIRST } =
  Position;

// What a test makes of one cohort.
/** Some reading is in the set. */
const FOUND = 1;
/** The test holds here, links and all. */
const HOLDS = 2;
/** A scan goes no further. */
const STOPS = 4;
/** There is no cohort here, or none that the test may look at. */
const MISSING = 8;

/** Runs contextual tests. */
export class Context {
  /** The reading that the rule is being tried on, for the positions `T` and `t`. */
  targetReading: Reading | undefined = undefined;
  /** The last cohort that a tracked test looked at. */
  reached: Cohort | undefined = undefined;
  /** Whether a scan has met a barrier since this was last cleared. */
  metBarrier = false;
  /** Where the position `A` has moved the rule to, and the readings there that passed. */
  attachment: { readonly cohort: Cohort; readonly readings: Reading[] } | undefined = undefined;
  /** The lowest and highest positions at which the tests of a template started. */
  private extent: readonly [number, number] | undefined = undefined;
  private readonly matcher: SetMatcher;
  private readonly rowLength: number;

  constructor(matcher: SetMatcher, rowLength: number) {
    this.matcher = matcher;
    this.rowLength = rowLength;
  }

  holds(test: Test, from: Cohort): boolean {
    if (!test.isDirect) return this.find(test, from, undefined) !== undefined;
    const { cohorts } = from.window;
    const position = from.position + test.offset;
    let isPresent = false;
    if (position >= 0 && position < cohorts.length) {
      isPresent = (cohorts[position].bits[test.word] & test.mask) !== 0;
      if (!isPresent && test.hidesSubReadings) cohorts[position].hide(test.set);
    }
    const negations = test.position & (NOT | NEGATE);
    return isPresent !== (negations === NOT || negations === NEGATE);
  }

  /** The cohort at which a test holds. One that holds by finding nothing gives the start of the window. */
  find(test: Test, from: Cohort, inherited: Cohort | undefined): Cohort | undefined {
    const { position } = test;
    const origin = position & PASS_ORIGIN ? undefined : position & NO_PASS_ORIGIN ? from : inherited;
    let cohort: Cohort | undefined;
    let outcome = MISSING;
    if (test.alternatives.length > 0) {
      cohort = this.findAlternative(test, from, origin);
      if (cohort !== undefined) outcome = HOLDS;
    } else {
      cohort = startOf(test, from);
      if (cohort !== undefined && test.isTracked) this.extend(cohort);
      if (cohort !== undefined && test.offset === 0 && position & SCAN)
        outcome = this.scanOutwards(test, cohort, origin);
      else {
        while (cohort !== undefined) {
          if (test.canSkip) cohort = this.skip(test, cohort, origin);
          outcome = this.step(test, cohort, origin);
          const next = outcome & STOPS ? undefined : neighbourOf(cohort, test);
          if (next === undefined) break;
          cohort = next;
        }
      }
    }
    const holds = outcome & MISSING ? (position & NOT) !== 0 && !test.ownsLink : (outcome & HOLDS) !== 0;
    if (holds === ((position & NEGATE) !== 0)) return undefined;
    return cohort ?? from.window.cohorts[0];
  }

  /** The first cohort from here on at which a scan has something to do, or else the last of the window. */
  private skip(test: Test, start: Cohort, origin: Cohort | undefined): Cohort {
    const { cohorts } = start.window;
    const { barriers, mask } = test;
    const word = Row.SOME_OR_SOURCE * this.rowLength + (test.set.number >> 5);
    const direction = test.offset < 0 ? -1 : 1;
    const end = test.offset < 0 ? 0 : cohorts.length - 1;
    const isNegative = (test.position & NOT) !== 0;
    const hasEffects = (test.traits & Trait.HAS_EFFECTS) !== 0;
    for (let position = start.position; position !== end; position += direction) {
      const cohort = cohorts[position];
      const { bits } = cohort;
      if (bits[word] & mask || cohort === origin || (hasEffects && cohort.ambiguityClass.hasSubReadings)) return cohort;
      for (let index = 0; index < barriers.length; index++) {
        if (((bits[barriers[index].word] & barriers[index].mask) !== 0) !== isNegative) return cohort;
      }
    }
    return cohorts[end];
  }

  private findAlternative(test: Test, from: Cohort, origin: Cohort | undefined): Cohort | undefined {
    const isPlaced = (test.position & OVERRIDES_TEMPLATE) !== 0 && test.offset !== 0;
    for (const alternative of test.alternatives) {
      if (isPlaced) this.extent = undefined;
      const { extent } = this;
      const cohort = this.find(alternative, from, origin);
      if (cohort !== undefined && (!isPlaced || this.liesAtOffset(test, from, cohort))) return cohort;
      this.extent = extent;
    }
    return undefined;
  }

  /** Whether the near end of what a template matched is where its call asked for it. */
  private liesAtOffset({ position, offset }: Test, from: Cohort, entry: Cohort): boolean {
    const exit = this.reached ?? entry;
    if (exit.window !== from.window && !(position & (SPAN_LEFT | SPAN_RIGHT))) return false;
    const ends = [entry.position, exit.position, ...(this.extent ?? [])];
    const distance = (offset > 0 ? Math.min(...ends) : Math.max(...ends)) - from.position;
    if (!(position & (SCAN | ABSOLUTE))) return distance === offset;
    return (position & PASS_ORIGIN) !== 0 || distance * offset >= 0;
  }

  private extend({ position }: Cohort): void {
    const [lowest, highest] = this.extent ?? [position, position];
    this.extent = [Math.min(lowest, position), Math.max(highest, position)];
  }

  /** `0*` looks left and right by turns. Its outcome is that of the last step. */
  private scanOutwards(test: Test, centre: Cohort, origin: Cohort | undefined): number {
    const { cohorts } = centre.window;
    const isOpen = [true, true];
    let outcome = MISSING;
    for (let turn = 0; isOpen[0] || isOpen[1]; turn++) {
      const side = turn & 1;
      if (!isOpen[side]) continue;
      const position = centre.position + ((turn >> 1) + 1) * (side === 0 ? -1 : 1);
      const isInside = position >= 0 && position < cohorts.length;
      outcome = isInside ? this.step(test, cohorts[position], origin) : MISSING | STOPS;
      if (outcome & STOPS && (outcome & HOLDS || test.position & NOT)) break;
      if (outcome & STOPS || position === 0 || position === cohorts.length - 1) isOpen[side] = false;
    }
    return outcome;
  }

  /** Tries a test on one cohort, and decides whether to go on. */
  private step(test: Test, cohort: Cohort, origin: Cohort | undefined): number {
    const { position, barriers } = test;
    if (test.isTracked) this.reached = cohort;
    let outcome = this.look(test, cohort, origin);
    if (cohort === origin && cohort.position > 0 && (test.offset !== 0 || position & SCAN)) {
      return outcome | MISSING | STOPS;
    }
    if (!(position & SCAN) || (outcome & FOUND && (position & SCAN_FIRST || outcome & HOLDS))) outcome |= STOPS;
    for (let index = 0; index < barriers.length; index++) {
      const barrier = barriers[index];
      if (barrier.isDirect ? this.holds(barrier, cohort) : this.look(barrier, cohort, undefined) & HOLDS) {
        this.metBarrier = true;
        outcome |= STOPS;
      }
    }
    return outcome;
  }

  private look(test: Test, cohort: Cohort, origin: Cohort | undefined): number {
    const { position, set, level } = test;
    const isNegative = (position & NOT) !== 0;
    if (level !== 0 && !isNegative && cohort.hidden?.includes(set)) return 0;
    const seesMainReadings = level === 0 || (level === ALL_LEVELS && !cohort.ambiguityClass.hasSubReadings);
    if (!seesMainReadings || test.highPosition !== 0 || position & ATTACH) return this.lookAtEach(test, cohort, origin);

    const { bits } = cohort;
    const isAnywhere = set.isIn(bits, (test.isBarrier ? Row.SOME : Row.SOME_OR_SOURCE) * this.rowLength);
    if (isAnywhere && test.isInterpreted) return this.lookAtEach(test, cohort, origin);
    const isFound = position & CAREFUL ? set.isIn(bits, Row.FIRST * this.rowLength) : isAnywhere;
    let holds = isFound !== isNegative && this.linkHolds(test, cohort, origin);
    if (position & CAREFUL && !isNegative) holds &&= set.isIn(bits, Row.EVERY * this.rowLength);
    if (!isAnywhere && test.hidesSubReadings) cohort.hide(set);
    return (isAnywhere && (isFound || position & SCAN_FIRST) ? FOUND : 0) | (holds ? HOLDS : 0);
  }

  /** The slow way, for sub-readings and for sets that bind or capture. */
  private lookAtEach(test: Test, cohort: Cohort, origin: Cohort | undefined): number {
    const { matcher } = this;
    const { position, set } = test;
    const isCareful = (position & CAREFUL) !== 0;
    const isNegative = (position & NOT) !== 0;
    // What a unification binds may differ from reading to reading, and so may the links that depend on it.
    const unifies = (set.flags & SetFlag.HAS_UNIFICATION) !== 0;
    const capturedBefore = matcher.captures;
    const { source } = cohort.word;
    const { readings } = cohort;
    if (position & ATTACH) this.attachment = { cohort, readings: [] };
    let isFound = false;
    let holds = false;
    let linkHolds: boolean | undefined;
    for (let index = source === undefined || isCareful || test.isBarrier ? 0 : -1; index < readings.length; index++) {
      const reading = index < 0 ? source : this.visiblePart(test, readings[index]);
      if (reading === undefined) continue;
      const { bindings, captures } = matcher;
      let passes = matcher.matches(set, reading, cohort);
      isFound ||= passes;
      if (passes && !isNegative && (unifies || linkHolds === undefined))
        linkHolds = this.linkHolds(test, cohort, origin);
      passes &&= !isNegative && linkHolds === true;
      if (!passes) {
        matcher.captures = captures;
        if (unifies) matcher.bindings = bindings;
      } else if (position & ATTACH && index >= 0) this.attachment?.readings.push(readings[index]);
      holds = passes || (holds && !isCareful);
      if (isCareful ? !passes : passes && !(unifies && test.ownsLink)) break;
    }
    if (!isFound && isNegative) holds = this.linkHolds(test, cohort, origin);
    if (!isFound && isCareful && position & SCAN_FIRST) isFound = this.isAnywhere(test, cohort);
    if (!holds) matcher.captures = capturedBefore;
    if (!isFound && test.hidesSubReadings) cohort.hide(set);
    return (isFound ? FOUND : 0) | (holds ? HOLDS : 0);
  }

  /** A careful scan stops at the first cohort with any reading in the set. */
  private isAnywhere(test: Test, cohort: Cohort): boolean {
    const { matcher } = this;
    const { source } = cohort.word;
    const readings = [source, ...cohort.readings.map((reading) => this.visiblePart(test, reading))];
    return readings.some((reading) => {
      const { bindings } = matcher;
      const isFound = reading !== undefined && matcher.matches(test.set, reading, cohort);
      // cg-proc keeps what this binds, unless a link or a NOT was there to fail.
      if (!isFound || test.link !== undefined || test.position & NOT) matcher.bindings = bindings;
      return isFound;
    });
  }

  private visiblePart({ level, highPosition }: Test, reading: Reading): Reading | undefined {
    const excluded = reading === this.targetReading ? HighPosition.OTHER_READINGS : HighPosition.TARGET_READING;
    return highPosition & excluded ? undefined : reading.at(level);
  }

  private linkHolds({ link, ownsLink }: Test, from: Cohort, origin: Cohort | undefined): boolean {
    if (link === undefined) return true;
    if (link.isDirect && origin === undefined) return this.holds(link, from);
    const { extent } = this;
    if (this.find(link, from, origin) !== undefined) return true;
    this.extent = ownsLink ? undefined : extent;
    return false;
  }
}

/** However far an offset overshoots its window, it reaches only the nearest cohort of the next. */
function startOf({ position, offset }: Test, { window, position: base }: Cohort): Cohort | undefined {
  const { cohorts } = window;
  const index = offset + (position & ABSOLUTE ? (offset < 0 ? cohorts.length : 0) : base);
  if (index < 0) return position & SPAN_LEFT ? window.previous?.last : undefined;
  if (index >= cohorts.length) return position & SPAN_RIGHT ? window.next?.cohorts[0] : undefined;
  return cohorts[index];
}

function neighbourOf({ window, position }: Cohort, test: Test): Cohort | undefined {
  if (test.offset < 0) {
    if (position > 0) return window.cohorts[position - 1];
    return test.position & SPAN_LEFT ? window.previous?.last : undefined;
  }
  if (position + 1 < window.cohorts.length) return window.cohorts[position + 1];
  return test.position & SPAN_RIGHT ? window.next?.cohorts[0] : undefined;
}
