import type { Report } from './schema.js';

/** In pieces, as a large report is too long for one string. Each entry of a list is on its own line, for diffs. */
export function* renderJson(report: Report): Generator<string> {
  let separator = '{\n';
  for (const [key, value] of Object.entries(report)) {
    if (value === undefined) continue;
    yield `${separator}  ${JSON.stringify(key)}: `;
    separator = ',\n';
    if (!Array.isArray(value) || value.length === 0) {
      yield JSON.stringify(value);
      continue;
    }
    for (let i = 0; i < value.length; i += 200) {
      const entries = value.slice(i, i + 200).map((entry) => JSON.stringify(entry));
      yield `${i === 0 ? '[' : ','}\n    ${entries.join(',\n    ')}`;
    }
    yield '\n  ]';
  }
  yield '\n}\n';
}
