import { createHash } from 'node:crypto';
import { InputError } from '../errors.js';
import { Descriptions } from './descriptions.js';
import { elementRows } from './element-classes.js';
import { LIMITS, type Limits } from './limits.js';
import { Bodies } from './meshing/bodies.js';
import { Mesher } from './meshing/mesher.js';
import { type Shape, ShapeFile } from './meshing/shape-file.js';
import type { Element, Model } from './model.js';
import { Decomposition } from './relations.js';
import { type Layout, Layouts } from './shape/layouts.js';
import { StepFile } from './step/step-file.js';
import { readUnits } from './units.js';
import { unwrap } from './unwrap.js';

export interface ReadOptions {
  readonly limits?: Partial<Limits>;
  readonly signal?: AbortSignal;
  /** Counts the distinct shapes meshed. */
  readonly onProgress?: (done: number, total: number) => void;
}

const WARNINGS_OF_A_KIND = 5;

/** Reads an IFC file or archive. Throws InputError if it cannot be read or is past a limit. */
export async function readModel(file: string, bytes: Uint8Array, options: ReadOptions = {}): Promise<Model> {
  const limits = { ...LIMITS, ...options.limits };
  options.signal?.throwIfAborted();
  // web-ifc loads on another thread while this one reads the text.
  const mesher = new Mesher();
  try {
    const step = new StepFile(file, await unwrap(file, bytes, limits), limits);
    const { elements, warnings } = await readElements(step, mesher, options);
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    options.signal?.throwIfAborted();
    return { file, sha256, schema: step.schema, elements, warnings };
  } finally {
    mesher.close();
  }
}

async function readElements(
  step: StepFile,
  mesher: Mesher,
  { signal, onProgress }: ReadOptions,
): Promise<Pick<Model, 'elements' | 'warnings'>> {
  const schema = schemaFamily(step);
  const units = readUnits(step);
  const decomposition = new Decomposition(step);
  const shapeFile = new ShapeFile(step, schema, units);
  const geometry = new Layouts(step, units, decomposition, shapeFile);
  const layouts = elementRows(step).map((row) => geometry.of(step.entity(row)));

  const meshing = mesher.run({
    text: shapeFile.finish(),
    entities: Int32Array.from(shapeFile.shapes, (shape) => shape.entity),
    limits: step.limits,
    signal,
    onProgress,
    refusal: (job, reason) => refusal(step, layouts, job, reason),
  });
  // The words are read while the worker meshes.
  const describing = (async () => {
    const descriptions = new Descriptions(step, units, decomposition);
    return layouts.map((layout) => descriptions.of(step.entity(layout.row), layout));
  })();
  const [elements, outcomes] = await Promise.all([describing, meshing]);

  const bodies = new Bodies(outcomes);
  layouts.forEach((layout, at) => {
    const element = elements[at]!;
    const { parts, fault } = bodies.of(layout.shapes);
    element.parts = parts;
    if (!layout.fault && !fault) return;
    element.fault = layout.fault ?? fault;
    element.whereabouts = geometry.whereabouts(step.entity(layout.row));
  });
  const unreadAxes = geometry.warnings.slice(0, WARNINGS_OF_A_KIND);
  return { elements, warnings: [...step.danglingWarnings(), ...sharedIdWarnings(elements), ...unreadAxes] };
}

/** The schema that web-ifc is told of. IFC4X1 and IFC4X2 are IFC4 with additions that IFC4X3 keeps. */
function schemaFamily({ schema, source }: StepFile): string {
  const name = schema
    .toUpperCase()
    .replace(/[\s_-]/g, '')
    .replace('.', 'X');
  if (name.startsWith('IFC2X3')) return 'IFC2X3';
  if (/^IFC4X[1-3](?!\d)/.test(name)) return 'IFC4X3';
  if (/^IFC4(X0|(?![X\d]))/.test(name)) return 'IFC4';
  const found = schema
    ? `the schema ${JSON.stringify(schema.slice(0, 40))} is not supported`
    : 'the file names no schema';
  throw new InputError(source.file, `${found}; export the model as IFC2X3, IFC4 or IFC4X3`);
}

function refusal(step: StepFile, layouts: readonly Layout[], job: number, reason: string): InputError {
  const uses = (shape: Shape): boolean =>
    shape.job === job ||
    (shape.uncut !== undefined && uses(shape.uncut)) ||
    (shape.operands ?? []).some(uses) ||
    (shape.cuts ?? []).some((cut) => uses(cut.shape));
  const user = layouts.find(({ shapes }) => shapes.some(({ shape }) => uses(shape)));
  if (!user) return new InputError(step.source.file, `the geometry ${reason}`, undefined, 'too-large');
  const element = step.entity(user.row);
  const names = [2, 0].map((position) => JSON.stringify(element.text(position)));
  return step.error(user.row, `${names.join(', GlobalId ')}, ${reason}`, 'too-large');
}

function sharedIdWarnings(elements: readonly Element[]): string[] {
  const seen = new Set<string>();
  const repeats = elements.filter(({ globalId }) => seen.size === seen.add(globalId).size);
  const [first] = repeats;
  if (!first) return [];
  const others = repeats.length > 1 ? ` (${repeats.length} such elements in all)` : '';
  return [
    `The element on line ${first.line} has the GlobalId ${JSON.stringify(first.globalId)} of an earlier one${others}.`,
  ];
}
