export interface Progress {
  update(done: number): void;
  stop(): void;
}

/** A progress bar with the time left, on standard error. It draws nothing unless that is a terminal. */
export async function startProgress(label: string, total: number): Promise<Progress> {
  if (!process.stderr.isTTY) return { update() {}, stop() {} };
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  const format = '{label} {bar} {percentage}%, {eta_formatted} left';
  const bar = new SingleBar({ format, clearOnComplete: true, linewrap: true }, Presets.shades_classic);
  bar.start(total, 0, { label });
  return { update: (done) => bar.update(done), stop: () => bar.stop() };
}
