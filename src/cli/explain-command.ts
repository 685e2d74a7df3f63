import { check, InputError } from '../index.js';
import { renderExplanation } from '../report/explanation.js';
import { print } from './output.js';

export interface ExplainFlags {
  readonly config?: string;
  readonly loads?: string;
  readonly federate?: readonly string[];
}

export async function explainCommand(
  model: string,
  name: string,
  { config, loads, federate = [] }: ExplainFlags,
): Promise<number> {
  const report = await check({
    models: [model, ...federate],
    federate: federate.length > 0,
    config,
    loads,
    calculations: [name],
  });
  const named = report.connections.filter(({ calculation }) => calculation !== undefined);
  if (named.length === 0) {
    const example = report.findings[0]?.connections[0] ?? report.connections[0]?.id;
    const hint = example ? `; \`timberlint check\` gives ids such as ${example}` : ', or any other';
    throw new InputError(model, `it has no connection or screw "${name}"${hint}`);
  }
  await print(named.map((connection) => renderExplanation(report, connection)).join('\n'));
  return 0;
}
