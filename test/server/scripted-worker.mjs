// Stands in for the check worker, and does what the first model's name says. It gives its pid as the progress's `done`.
import { writeFileSync } from 'node:fs';

process.on('disconnect', () => process.exit());
process.on('message', ({ files: [{ name }], output }) => {
  const finish = (memory = 0, padding = '') => {
    writeFileSync(output, `${JSON.stringify({ type: 'report', report: { name, pid: process.pid, padding } })}\n`);
    process.send({ type: 'written', memory });
  };
  if (name === 'wait.ifc') process.once('SIGHUP', () => finish());
  process.send({ type: 'progress', stage: 'check', file: name, done: process.pid, total: 0 });
  if (name === 'spin.ifc') for (;;);
  else if (name === 'crash.ifc') process.kill(process.pid, 'SIGKILL');
  else if (name === 'fault.ifc') process.send({ type: 'failed', message: `cannot open ${output}`, memory: 0 });
  else if (name === 'heavy.ifc') finish(2 ** 30);
  else if (name === 'long.ifc') finish(0, 'x'.repeat(2 ** 25));
  else if (name !== 'wait.ifc') finish();
});
