import { afterEach, describe, expect, it, vi } from 'vitest';
import { serveCommand } from '../../src/cli/serve-command.js';
import { startServer } from '../../src/server/server.js';
import { type ServeFlags, settingsOf } from '../../src/server/settings.js';

// Nothing in this file can listen, whatever address it names.
vi.mock('../../src/server/server.js', () => ({ startServer: vi.fn() }));
afterEach(() => vi.unstubAllEnvs());

const settings = (flags: Partial<ServeFlags>, environment = {}) =>
  settingsOf({ port: '0', host: '127.0.0.1', ...flags }, environment);

describe('listening beyond loopback', () => {
  it.each(['0.0.0.0', '::', '0', '192.0.2.1', '::ffff:192.0.2.1', '127.other.example'])(
    'on %s is refused with no token, before a server is started',
    async (host) => {
      vi.stubEnv('TIMBERLINT_TOKEN', '');
      await expect(serveCommand({ port: '0', host, auth: true })).rejects.toThrow(/needs --token/);
      expect(startServer).not.toHaveBeenCalled();
    },
  );

  it('takes the token of the flag, else of the environment, or none with --no-auth', () => {
    const host = '0.0.0.0';
    expect(settings({ host, token: 'flag' }, { TIMBERLINT_TOKEN: 'variable' }).token).toBe('flag');
    expect(settings({ host }, { TIMBERLINT_TOKEN: 'variable' }).token).toBe('variable');
    expect(settings({ host, auth: false })).toMatchObject({ host, token: undefined });
  });

  it.each(['127.0.0.1', '127.0.0.2', 'localhost', '::1', '[::1]'])('is not what %s does', (host) => {
    expect(settings({ host }).token).toBeUndefined();
  });
});

it.each([
  [{ port: '65536' }, '--port: "65536" is not a whole number from 0 to 65535'],
  [{ port: '' }, '--port'],
  [{ host: '' }, '--host'],
  [{ workers: '0' }, '--workers'],
  [{ queue: '1.5' }, '--queue'],
  [{ timeout: '0' }, '--timeout'],
  [{ maxUpload: '10MB' }, '--max-upload'],
  [{ token: '' }, '--token'],
  [{ token: 'two words' }, '--token'],
  [{ token: 'secret', auth: false }, '--no-auth'],
  [{ allowHost: ['https://lint.example'] }, '--allow-host'],
])('refuses %j', (flags, message) => {
  expect(() => settings(flags)).toThrow(message);
});

it('reads the limits', () => {
  const flags = { workers: '3', queue: '0', timeout: '1.5', maxUpload: '0.5', allowHost: ['Lint.Example'] };
  expect(settings(flags)).toMatchObject({
    workers: 3,
    queue: 0,
    timeoutSeconds: 1.5,
    maxUploadBytes: 512 * 1024,
    allowedHosts: ['lint.example'],
  });
});
