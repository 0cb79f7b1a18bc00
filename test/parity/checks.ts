/** Runs named checks one after another. A check fails by throwing. */
export async function runChecks(checks) {
  let failures = 0;
  for (const [name, check] of checks) {
    try {
      await check();
      console.log(`ok    ${name}`);
    } catch (error) {
      failures++;
      console.log(`FAIL  ${name}: ${error.message}`);
    }
  }
  console.log(`${checks.length - failures} passed, ${failures} failed`);
  if (failures > 0) process.exitCode = 1;
}
