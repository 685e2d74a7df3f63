import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FORMATS } from '../../src/report/formats.js';
import { expectProblem, serve } from './service.js';

let service: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  service = await serve();
});
afterAll(() => service.stop());

const get = (path: string) => fetch(service.url + path);

describe('the page', () => {
  it('is served with all that it links to, under a policy that allows nothing inline or foreign', async () => {
    const page = await get('/');
    const policy = page.headers.get('content-security-policy')!;
    expect(policy).toContain("default-src 'self'; img-src 'self' data: blob:;");
    expect(policy).not.toMatch(/unsafe|http|\*/);
    expect(page.headers.get('content-type')).toBe('text/html; charset=utf-8');
    const links = [...(await page.text()).matchAll(/(?:src|href)="\.?\/?([\w./-]+\.(js|css))"/g)];
    expect(links.length).toBeGreaterThan(0);
    for (const [, path, kind] of links) {
      expect((await get(`/${path}`)).headers.get('content-type')).toMatch(
        kind === 'js' ? 'text/javascript' : 'text/css',
      );
    }
  });

  it.each(['building.ifc', 'timberlint.yaml', 'loads.csv'])('can fetch the example’s %s', async (name) => {
    expect(await (await get(`/example/${name}`)).text()).toBe(readFileSync(`fixtures/example/${name}`, 'utf8'));
  });

  it.each(['/../index.js', '/..%2findex.js', '/example/../example.ts', '/example/', '/%00', '/v1/nothing'])(
    'has nothing at %s',
    async (path) => {
      const { sent, response } = service.open('GET', path);
      sent.end();
      await expectProblem(response, 404, /nothing to GET/);
    },
  );
});

it('lists the packs', async () => {
  const { packs } = await (await get('/v1/packs')).json();
  expect(packs.filter(({ role }) => role === 'products').map(({ document }) => document)).toEqual([
    'ETA-13/0796',
    'ETA-21/0768',
    'ETA-22/0789',
    'ETA-24/0475',
  ]);
  expect(packs.find(({ id }) => id === 'eta-22-0789')).toMatchObject({
    families: expect.arrayContaining([expect.objectContaining({ name: 'C-FT', thread: 'full' })]),
    rules: expect.arrayContaining(['penetration.minimum']),
  });
});

it('describes itself in valid OpenAPI 3.1', async () => {
  const document = await (await get('/openapi.json')).json();
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  const { parameters, requestBody, responses } = (validator.resolveRefs() as typeof document).paths['/v1/checks'].post;
  expect(parameters.map(({ name }) => name)).toEqual(['format', 'federate', 'calculations', 'explain', 'stream']);
  expect(parameters[0].schema.enum).toEqual(Object.keys(FORMATS));
  expect(parameters[3].schema.type).toBe('array');
  expect(requestBody.content['multipart/form-data'].schema.required).toEqual(['model']);
  expect(responses[200].content['application/json'].schema.required).toContain('connections');
  expect(responses[503].content['application/problem+json'].schema.required).toContain('detail');
});

it('answers with a problem where the request itself is malformed', async () => {
  await expectProblem(get('/%E0%A4%A'), 400, /not a valid url/);
  await expectProblem(get(`/?${'x'.repeat(20_000)}`), 431, /too long/);
  await expectProblem(fetch(`${service.url}/healthz`, { method: 'PUT', body: '{' }), 404, /nothing to PUT/);
  const answer = await text(connect(Number(new URL(service.url).port), '127.0.0.1').end('hello\r\n\r\n'));
  expect(answer).toMatch(/^HTTP\/1\.1 400 .*application\/problem\+json.*not valid HTTP/s);
});
