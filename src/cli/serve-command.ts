import { accessSync, constants } from 'node:fs';
import { withFile } from '../check/sources.js';
import { InputError } from '../errors.js';
import { type Server, startServer } from '../server/server.js';
import { type ServeFlags, type Settings, settingsOf } from '../server/settings.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function listen(settings: Settings): Promise<Server> {
  const { host, port } = settings;
  try {
    return await startServer(settings, console.error);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new InputError('--port', `${port} is in use; give another, or 0 for a free one`);
    if (syscall === 'listen' && code === 'EACCES')
      throw new InputError('--port', `this user may not listen on ${port}`);
    if (syscall === 'listen' || syscall === 'getaddrinfo') {
      throw new InputError('--host', `${host} is not an address of this machine (${code})`);
    }
    throw error;
  }
}

/** Serves until a signal comes, and then until the running checks are answered. A second signal ends it at once. */
export async function serveCommand(flags: ServeFlags): Promise<number> {
  const settings = settingsOf(flags, process.env);
  withFile(settings.temporaryFolder, () => accessSync(settings.temporaryFolder, constants.W_OK));
  const server = await listen(settings);
  const signalled = new Promise<void>((resolve) => {
    let first = true;
    const stop = (): void => {
      if (!first) process.exit(2);
      first = false;
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
  console.log(`timberlint is listening on ${server.url}`);
  await signalled;
  console.error('timberlint: finishing the running checks; a second signal stops them');
  await server.close();
  return 0;
}
