import { once } from 'node:events';
import { readFileSync } from 'node:fs';

/** Whether another process of this id is alive. If not, the files that bear the id were left by a kill. */
export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0) && !isZombie(pid);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** In a container, often nothing collects a killed process, and it goes on answering to its id. */
function isZombie(pid: number): boolean {
  return process.platform === 'linux' && /^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, 'latin1'));
}

/** Resolves at the first SIGINT or SIGTERM. No listener is left then, so a second signal ends the process at once. */
export async function stopSignal(): Promise<void> {
  const listening = new AbortController();
  await Promise.race(['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: listening.signal })));
  listening.abort();
}
