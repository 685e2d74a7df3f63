import { describe, expect, it } from 'vitest';
import { requireOwnSite } from '../../src/server/guards.js';
import { expectProblem, serveScripted } from './service.js';

const allowedHosts = ['lint.example'];

describe('Host and Origin', () => {
  it.each([
    ['127.0.0.1:8080', undefined],
    ['LOCALHOST:8080', 'http://localhost:8080'],
    ['[::1]:8080', 'http://[::1]:8080'],
    ['lint.example', 'https://lint.example'],
    ['lint.example:8443', 'https://lint.example:8443'],
    ['127.0.0.1:8080', 'https://lint.example'],
  ])('accepts %s from %s', (host, origin) => {
    expect(() => requireOwnSite({ host, origin }, { host: '127.0.0.1', allowedHosts })).not.toThrow();
  });

  it.each([
    [undefined, undefined, /Host/],
    ['other.example', undefined, /Host/],
    ['other.example', 'http://other.example', /Host/],
    ['localhost.other.example', undefined, /Host/],
    ['127.0.0.1.other.example', undefined, /Host/],
    ['other.example@localhost', undefined, /Host/],
    ['192.0.2.1', undefined, /Host/],
    ['localhost:8080', 'http://other.example', /other sites/],
    ['localhost:8080', 'http://localhost:3000', /other sites/],
    ['localhost:8080', 'null', /other sites/],
    ['lint.example', 'https://lint.example:8443', /other sites/],
  ])('refuses %s from %s', (host, origin, cause) => {
    expect(() => requireOwnSite({ host, origin }, { host: '127.0.0.1', allowedHosts })).toThrow(cause);
  });

  it('accepts any address beyond loopback, and still no unknown name', () => {
    const settings = { host: '0.0.0.0', allowedHosts };
    expect(() => requireOwnSite({ host: '192.0.2.1:80' }, settings)).not.toThrow();
    expect(() => requireOwnSite({ host: 'other.example' }, settings)).toThrow(/Host/);
  });

  it('are checked on every route', async () => {
    const service = await serveScripted();
    for (const path of ['/', '/healthz', '/v1/packs', '/example/loads.csv']) {
      const { sent, response } = service.open('GET', path, { host: 'other.example' });
      sent.end();
      await expectProblem(response, 403, /--allow-host/);
    }
    const from = (origin: string) => service.post([['model', 'a.ifc']], '', { headers: { origin } });
    await expectProblem(from('https://other.example'), 403, /other sites/);
    expect((await from(service.url)).status).toBe(200);
  });
});

describe('a token', () => {
  it('is needed under /v1, and nowhere else', async () => {
    const service = await serveScripted({ token: 'right' });
    const post = (authorization: string) => service.post([['model', 'a.ifc']], '', { headers: { authorization } });
    const bare = await service.post([['model', 'a.ifc']]);
    expect(bare.headers.get('www-authenticate')).toBe('Bearer');
    await expectProblem(bare, 401, /needs a token/);
    await expectProblem(post('right'), 401, /needs a token/);
    for (const wrong of ['wrong', 'righ', 'rightly'])
      await expectProblem(post(`Bearer ${wrong}`), 401, /not the right/);
    for (const path of ['/v1/packs', '/%761/packs']) await expectProblem(fetch(service.url + path), 401, /token/);
    expect((await post('bearer right')).status).toBe(200);
    for (const path of ['/', '/healthz', '/openapi.json', '/example/loads.csv']) {
      expect((await fetch(service.url + path)).status, path).toBe(200);
    }
  });
});
