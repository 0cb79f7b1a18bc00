/** Tells the user something on standard error, and goes on. */
export function warn(message: string): void {
  process.stderr.write(`lexpipe: ${message}\n`);
}
