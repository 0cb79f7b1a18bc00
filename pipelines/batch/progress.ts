import { type Progress, startProgress } from '../../modules/diagnostics/progress.ts';
import { warn } from '../../modules/diagnostics/warning.ts';

const LOG_INTERVAL_MS = 10_000;

/** A bar on a terminal. A long batch often runs with its messages in a log, which gets a line now and then. */
export async function showProgress(label: string, total: number): Promise<Progress> {
  if (process.stderr.isTTY) return startProgress(label, total);
  let first: { time: number; done: number } | undefined;
  let logged = Date.now();
  return {
    update(done) {
      const time = Date.now();
      first ??= { time, done };
      if (time - logged < LOG_INTERVAL_MS || done === first.done) return;
      logged = time;
      const seconds = (((time - first.time) / 1000) * (total - done)) / (done - first.done);
      const left = seconds < 100 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
      warn(`${label}: ${Math.floor((100 * done) / total)}%, ${left} left`);
    },
    stop() {},
  };
}
