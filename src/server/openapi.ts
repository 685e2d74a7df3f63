import { z } from 'zod';
import { FORMATS } from '../report/formats.js';
import { reportSchema } from '../report/schema.js';
import { VERSION } from '../version.js';
import {
  checkFormSchema,
  checkQuerySchema,
  healthSchema,
  packListSchema,
  problemSchema,
  streamLineSchema,
} from './api-schema.js';
import { NDJSON_TYPE } from './checks.js';
import { PROBLEM_TYPE } from './problem.js';

const SCHEMAS = {
  CheckForm: checkFormSchema,
  Report: reportSchema,
  StreamLine: streamLineSchema,
  PackList: packListSchema,
  Health: healthSchema,
  Problem: problemSchema,
};

const REFUSALS = {
  400: 'The query or the form is malformed',
  401: 'The token is missing or wrong',
  403: 'The Host or the Origin is not this server’s',
  408: 'The upload stalled',
  413: 'The upload, or something in a file, is past a limit',
  415: 'The body is not multipart/form-data',
  422: 'A file cannot be read',
  500: 'A fault of the server',
  503: 'The queue is full, the worker stopped or the server is shutting down; see Retry-After',
  504: 'The check ran past the time limit',
  507: 'The server has no room for temporary files',
};

const addressOf = (name: string): string => `#/components/schemas/${name}`;
const body = (name: keyof typeof SCHEMAS): object => ({ schema: { $ref: addressOf(name) } });
const json = (description: string, name: keyof typeof SCHEMAS): object => ({
  description,
  content: { 'application/json': body(name) },
});

function refusals(statuses: readonly (string | number)[]): object {
  const content = { [PROBLEM_TYPE]: body('Problem') };
  const listed = Object.entries(REFUSALS).filter(([status]) => statuses.map(String).includes(status));
  return Object.fromEntries(listed.map(([status, description]) => [status, { description, content }]));
}

function components(): object {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(SCHEMAS)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, { uri: addressOf });
  return Object.fromEntries(Object.entries(schemas).map(([name, { $id, $schema, ...schema }]) => [name, schema]));
}

function checkOperation(): object {
  const parameters = Object.entries(z.toJSONSchema(checkQuerySchema).properties!).map(([name, property]) => {
    const { description, ...schema } = property as z.core.JSONSchema.BaseSchema;
    return { name, in: 'query', description, schema };
  });
  const files = Object.fromEntries(Object.values(FORMATS).map(({ mediaType }) => [mediaType.split(';')[0], {}]));
  return {
    operationId: 'check',
    summary: 'Checks the uploaded models, and keeps nothing',
    parameters,
    requestBody: { required: true, content: { 'multipart/form-data': body('CheckForm') } },
    responses: {
      200: {
        description: 'The report, whatever its verdict; or with stream=true, one StreamLine on each line',
        content: { ...files, 'application/json': body('Report'), [NDJSON_TYPE]: body('StreamLine') },
      },
      ...refusals(Object.keys(REFUSALS)),
    },
  };
}

export function openApiDocument(needsToken: boolean): object {
  return {
    openapi: '3.1.0',
    info: { title: 'timberlint', version: VERSION },
    security: needsToken ? [{ token: [] }] : [],
    paths: {
      '/v1/checks': { post: checkOperation() },
      '/v1/packs': {
        get: {
          operationId: 'listPacks',
          summary: 'Lists the built-in packs',
          responses: { 200: json('The packs', 'PackList'), ...refusals([401, 403]) },
        },
      },
      '/healthz': {
        get: {
          operationId: 'health',
          summary: 'Answers while the server takes checks',
          security: [],
          responses: { 200: json('The server’s load', 'Health'), ...refusals([403, 503]) },
        },
      },
    },
    components: { schemas: components(), securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
}
