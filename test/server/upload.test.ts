import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dispositionOf } from '../../src/server/disposition.js';
import { PartCounter } from '../../src/server/part-counter.js';
import { eventually, expectProblem, FORM_END, FORM_TYPE, type Part, partHead, serveScripted } from './service.js';

const MODEL: Part = ['model', 'a.ifc'];
const WHOLE = `${partHead('a.ifc')}content`;

describe('an upload', () => {
  it('is refused, with the cause, where the query or the form is wrong', async () => {
    const service = await serveScripted();
    const many = Array.from({ length: 201 }, (_, i): Part => ['model', `${i}.ifc`]);
    const cases: [Part[], string, number, RegExp][] = [
      [[MODEL], 'format=pdf', 400, /format: .*"xlsx"/],
      [[MODEL], 'federate=yes', 400, /federate: /],
      [[MODEL], 'fromat=csv', 400, /"fromat"/],
      [[MODEL], 'format=csv&stream=true', 400, /Only the format json/],
      [[['config', 'c.yaml']], '', 400, /no file named "model"/],
      [[MODEL, ['load', 'l.csv']], '', 400, /"load" is not a field.*loads/],
      [[MODEL, ['loads', 'l.csv'], ['loads', 'm.csv']], '', 400, /only one "loads"/],
      [[MODEL, MODEL], '', 400, /Two models are named "a\.ifc"/],
      [[['model', 'x'.repeat(256)]], '', 400, /255 characters/],
      [many, '', 413, /200 files/],
    ];
    for (const [parts, query, status, cause] of cases) await expectProblem(service.post(parts, query), status, cause);
    await service.settles();
  });

  it('is refused where the body is not a whole form', async () => {
    const service = await serveScripted();
    const text = '--cut\r\nContent-Disposition: form-data; name="model"\r\n\r\na.ifc';
    const cases: [string, Record<string, string>, number, RegExp][] = [
      ['{', { 'content-type': 'application/json' }, 415, /multipart\/form-data/],
      ['ISO-10303-21;', { 'content-type': 'application/x-step' }, 415, /multipart\/form-data/],
      [WHOLE, { 'content-type': 'multipart/form-data' }, 400, /Boundary not found/],
      ['', FORM_TYPE, 400, /no file named "model"/],
      [WHOLE, FORM_TYPE, 400, /cannot be read/],
      [`${WHOLE}\r\n--cut\r\nContent-Dispo`, FORM_TYPE, 400, /cannot be read/],
      [`${text}${FORM_END}`, FORM_TYPE, 400, /must be a file/],
      [`${WHOLE}\r\n--cut\r\nContent-Type: text/plain\r\n\r\nunnamed${FORM_END}`, FORM_TYPE, 400, /Disposition/],
    ];
    for (const [body, headers, status, cause] of cases) {
      await expectProblem(service.post([], '', { body, headers }), status, cause);
    }
    await service.settles();
  });

  it('may have a file input that was left empty', async () => {
    const service = await serveScripted();
    const body = `${partHead('', 'config')}\r\n${WHOLE}${FORM_END}`;
    expect(await (await service.post([], '', { body, headers: FORM_TYPE })).json()).toHaveProperty(
      'report.name',
      'a.ifc',
    );
  });

  it('is refused past the size limit, by its stated length or as it arrives', async () => {
    const service = await serveScripted({ maxUploadBytes: 1000 });
    const stated = service.open('POST', '/v1/checks', { ...FORM_TYPE, 'content-length': 1001 });
    stated.sent.flushHeaders();
    await expectProblem(stated.response, 413, /limit of 1000 bytes/);
    const chunked = service.open('POST', '/v1/checks', FORM_TYPE);
    chunked.sent.write(`${partHead('a.ifc')}${'x'.repeat(500)}\r\n${partHead('b.ifc')}${'x'.repeat(500)}`);
    await expectProblem(chunked.response, 413, /limit of 1000 bytes/);
    await expectProblem(service.post([['model', 'a.ifc', 'x'.repeat(2 ** 23)]]), 413, /limit of 1000 bytes/);
    const body = `${WHOLE.padEnd(1000 - FORM_END.length)}${FORM_END}`;
    expect((await service.post([], '', { body, headers: FORM_TYPE })).status).toBe(200);
    await service.settles();
  });

  it('is asked for only once it has a place, where the client asks first', async () => {
    const service = await serveScripted({ queue: 0 });
    const ask = () => service.open('POST', '/v1/checks', { ...FORM_TYPE, expect: '100-continue' });
    const first = ask();
    await once(first.sent, 'continue');
    const second = ask();
    let invited = false;
    second.sent.on('continue', () => {
      invited = true;
    });
    await expectProblem(second.response, 503, /queue is full/);
    expect(invited).toBe(false);
    first.sent.end(`${WHOLE}${FORM_END}`);
    expect((await first.response).status).toBe(200);
  });

  it('leaves no file when it is broken off', async () => {
    const service = await serveScripted();
    const { sent } = service.open('POST', '/v1/checks', FORM_TYPE);
    sent.write(WHOLE);
    await eventually(() => expect(readdirSync(service.folder, { recursive: true })).toHaveLength(2));
    sent.destroy();
    await service.settles();
  });

  it.each([WHOLE, '--cut\r\n'])('gives up its place when it stalls after %j', async (start) => {
    const service = await serveScripted({ stallSeconds: 0.2 });
    const { sent, response } = service.open('POST', '/v1/checks', FORM_TYPE);
    sent.write(start);
    await expectProblem(response, 408, /Nothing of the upload arrived/);
    await service.settles();
  });
});

describe('a file’s name', () => {
  it('stays text in the headers and the log, and loses its folders', async () => {
    const service = await serveScripted();
    const name = encodeURIComponent('../up/a"\u009b31m\u202e;b.ifc');
    const body = `--cut\r\nContent-Disposition: form-data; name="model"; filename*=UTF-8''${name}\r\n\r\nx${FORM_END}`;
    const response = await service.post([], '', { body, headers: FORM_TYPE });
    expect(response.headers.get('content-disposition')).toBe(
      `attachment; filename="a__31m__b.json"; filename*=UTF-8''a__31m_%3Bb.json`,
    );
    await eventually(() => expect(service.log).toEqual([expect.stringContaining('["a\\"\ufffd31m\ufffd;b.ifc"]')]));
  });

  it('always gives a well-formed Content-Disposition', () => {
    const form = /^attachment; filename="[\w-][\w. -]*\.bcf"; filename\*=UTF-8''[\w.%!~-]+\.bcf$/;
    const unit = fc.oneof(
      fc.constantFrom(...'"\\\r\n;\'()*%. ', '\ud800'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    fc.assert(
      fc.property(fc.string({ unit }), (name) => form.test(dispositionOf(name, 'bcf3'))),
      { seed: 1 },
    );
  });
});

it('counts the parts of a form wherever its chunks are cut', () => {
  const body = Buffer.from(`${WHOLE}\r\n${WHOLE} --cut${FORM_END}`);
  for (let size = 1; size <= body.length; size++) {
    const counter = new PartCounter('multipart/form-data; boundary="cut"');
    for (let at = 0; at < body.length; at += size) counter.add(body.subarray(at, at + size));
    expect(counter.parts).toBe(2);
  }
});
