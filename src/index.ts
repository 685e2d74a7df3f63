export { type CheckOptions, check, type Progress } from './check/check.js';
export type { Source } from './check/sources.js';
export { InputError } from './errors.js';
export type { Report } from './report/schema.js';
