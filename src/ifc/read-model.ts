import { subtle } from 'node:crypto';
import { InputError } from '../errors.js';
import { type Description, Descriptions, type Writable } from './descriptions.js';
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
  const { signal, onProgress } = options;
  const limits = { ...LIMITS, ...options.limits };
  signal?.throwIfAborted();
  // web-ifc loads on another thread while this one reads the text.
  const mesher = new Mesher();
  try {
    const text = await unwrap(file, bytes, limits);
    const digest = subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
    const step = new StepFile(file, text, limits);
    const schema = schemaFamily(step);
    const units = readUnits(step);
    const decomposition = new Decomposition(step);
    const shapeFile = new ShapeFile(step, schema, units);
    const layouts = new Layouts(step, units, decomposition, shapeFile);
    const descriptions = new Descriptions(step, units, decomposition);
    const drafts = Array.from(elementRows(step), (row): Draft => {
      const entity = step.entity(row);
      return { description: descriptions.of(entity), layout: layouts.of(entity) };
    });

    const outcomes = await mesher.run({
      text: shapeFile.finish(),
      entities: Int32Array.from(shapeFile.shapes, (shape) => shape.entity),
      limits,
      signal,
      onProgress,
      refusal: (job, reason) => refusal(file, drafts, job, reason),
    });
    const bodies = new Bodies(outcomes);
    const elements = drafts.map((draft) =>
      complete(draft, bodies, () => layouts.whereabouts(step.entity(draft.layout.row))),
    );
    const sha256 = Buffer.from(await digest).toString('hex');
    signal?.throwIfAborted();
    const warnings = [
      ...step.danglingWarnings(),
      ...sharedIdWarnings(elements),
      ...layouts.warnings.slice(0, WARNINGS_OF_A_KIND),
    ];
    return { file, sha256, schema: step.schema, elements, warnings };
  } finally {
    mesher.close();
  }
}

interface Draft {
  readonly description: Description;
  readonly layout: Layout;
}

function complete({ description, layout }: Draft, bodies: Bodies, locate: () => Element['whereabouts']): Element {
  const body = bodies.of(layout.shapes);
  const element = description as Writable<Element>;
  element.axes = layout.axes;
  element.curves = layout.curves;
  element.parts = body.parts;
  const fault = layout.fault ?? body.fault;
  if (fault) {
    element.fault = fault;
    const whereabouts = locate();
    if (whereabouts) element.whereabouts = whereabouts;
  }
  return element;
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

function refusal(file: string, drafts: readonly Draft[], job: number, reason: string): InputError {
  const uses = (shape: Shape): boolean =>
    shape.job === job || shape.uncut?.job === job || (shape.cuts ?? []).some((cut) => uses(cut.shape));
  const element = drafts.find(({ layout }) => layout.shapes.some(({ shape }) => uses(shape)))?.description;
  const subject = element ? `${element.ifcClass} ${JSON.stringify(element.name)} (${element.globalId})` : 'a solid';
  return new InputError(file, `${subject} ${reason}`, element && `line ${element.line}`, 'too-large');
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
