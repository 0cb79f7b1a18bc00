// Starts servers on loopback, for the tests, the parity suites and the benchmark.

import { once } from 'node:events';
import { join } from 'node:path';
import { execa } from 'execa';
import { requireProgram } from './requirements.ts';

async function start(program, args, env) {
  const child = execa(program, args, {
    env,
    reject: false,
    buffer: false,
    stdout: 'ignore',
    forceKillAfterDelay: false,
  });
  let log = '';
  child.stderr.on('data', (chunk) => {
    log = (log + chunk).slice(-10_000);
  });
  const logged = async (pattern) => {
    while (!pattern.test(log)) {
      const hasEnded = await Promise.race([once(child.stderr, 'data').then(() => false), child.then(() => true)]);
      if (hasEnded && !pattern.test(log)) throw new Error(`${program} ended with: ${log}`);
    }
    return pattern.exec(log)[0];
  };
  const url = await logged(/http:\/\/127\.0\.0\.1:\d+\//);
  return {
    url,
    pid: child.pid,
    logged,
    get: (path, fields = {}) => fetch(`${url}${path}?${new URLSearchParams(fields)}`),
    post: (path, body, headers) => fetch(url + path, { method: 'POST', body, headers }),
    /** Sends SIGTERM, and resolves with the exit code. */
    async stop() {
      child.kill();
      return (await child).exitCode;
    },
  };
}

export function startLexpipe(args = [], env = {}) {
  const executable = join(import.meta.dirname, '../dist/bin/lexpipe.js');
  return start(process.execPath, [executable, 'serve', '--port', '0', ...args], env);
}

// APy has no flag for its address and would listen on every interface, so this gives it one socket on loopback.
const APY_ON_LOOPBACK = `
import sys, tornado.httpserver, tornado.netutil
def bind(server, port):
    sockets = tornado.netutil.bind_sockets(0, '127.0.0.1')
    server._pending_sockets.extend(sockets)
    print('http://127.0.0.1:%d/' % sockets[0].getsockname()[1], file=sys.stderr, flush=True)
tornado.httpserver.HTTPServer.bind = bind
from apertium_apy.apy import main
main()
`;

export function startApy(folder, args = []) {
  requireProgram('apertium-apy');
  return start('/usr/bin/python3', ['-c', APY_ON_LOOPBACK, folder, ...args], { LC_ALL: 'C.UTF-8' });
}
