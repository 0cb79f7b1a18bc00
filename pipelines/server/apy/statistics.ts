/** The figures of /stats. */

interface Timing {
  /** By `performance.now()`. */
  readonly start: number;
  readonly milliseconds: number;
  readonly characters: number;
}

const MAX_TIMINGS = 10_000;

export class Statistics {
  private readonly uses = new Map<string, number>();
  private readonly timings: Timing[] = [];

  /** Counts a translation through these pairs, and times it if it succeeds. */
  async note<Result>(pairs: readonly string[], characters: number, translate: () => Promise<Result>): Promise<Result> {
    for (const pair of pairs) this.uses.set(pair, (this.uses.get(pair) ?? 0) + 1);
    const start = performance.now();
    const result = await translate();
    this.timings.push({ start, milliseconds: performance.now() - start, characters });
    if (this.timings.length >= 2 * MAX_TIMINGS) this.timings.splice(0, MAX_TIMINGS);
    return result;
  }

  /** `periodStats` covers the last `requests` translations. */
  report(requests: number, runningPipes: Record<string, number>): object {
    const period = this.timings.slice(-Math.min(requests, MAX_TIMINGS));
    const totChars = period.reduce((sum, { characters }) => sum + characters, 0);
    const totTimeSpent = period.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000;
    return {
      uptime: Math.ceil(process.uptime()),
      useCount: Object.fromEntries(this.uses),
      runningPipes,
      holdingPipes: 0,
      periodStats: {
        charsPerSec: totTimeSpent > 0 ? Math.round((100 * totChars) / totTimeSpent) / 100 : 0,
        totChars,
        totTimeSpent,
        requests: period.length,
        ageFirstRequest: period.length > 0 ? (performance.now() - period[0].start) / 1000 : 0,
      },
    };
  }
}
