import { InputError } from '../errors.js';
import type { Entity, StepFile } from './step/step-file.js';

/** What one of the file's units is worth in the units that timberlint uses. */
export interface Units {
  /** mm */
  readonly length: number;
  /** radians */
  readonly angle: number;
  /** kg/m³ */
  readonly density: number;
  /** N/mm² */
  readonly pressure: number;
}

const PER_SI_UNIT: Units = { length: 1e3, angle: 1, density: 1, pressure: 1e-6 };

const PREFIX_EXPONENTS = new Map(
  Object.entries({
    EXA: 18,
    PETA: 15,
    TERA: 12,
    GIGA: 9,
    MEGA: 6,
    KILO: 3,
    HECTO: 2,
    DECA: 1,
    '': 0,
    DECI: -1,
    CENTI: -2,
    MILLI: -3,
    MICRO: -6,
    NANO: -9,
    PICO: -12,
    FEMTO: -15,
    ATTO: -18,
  }),
);

export function readUnits(step: StepFile): Units {
  const projects = [...step.all('IFCPROJECT')];
  const assignments = projects.flatMap((project) => project.children(8));
  const candidates = (assignments.length > 0 ? assignments : [...step.all('IFCUNITASSIGNMENT')]).flatMap((assignment) =>
    assignment.children(0),
  );
  const ofType = (type: string): Entity[] => candidates.filter((unit) => unit.enumeration(1) === type);
  const worth = (type: string, quantity: keyof Units): number => {
    const [unit] = ofType(type);
    return unit ? unitWorth(unit, quantity) : PER_SI_UNIT[quantity];
  };

  const lengths = new Set(ofType('LENGTHUNIT').map((unit) => unitWorth(unit, 'length')));
  if (lengths.size !== 1) {
    const found = lengths.size === 0 ? 'no length unit' : `several length units (${[...lengths].join(' mm, ')} mm)`;
    throw new InputError(step.source.file, `the model states ${found}, so its sizes are unknown; export it again`);
  }
  return {
    length: worth('LENGTHUNIT', 'length'),
    angle: worth('PLANEANGLEUNIT', 'angle'),
    density: worth('MASSDENSITYUNIT', 'density'),
    pressure: worth('PRESSUREUNIT', 'pressure'),
  };
}

export function unitWorth(unit: Entity, quantity: keyof Units): number {
  const worth = inSiUnits(unit, 0) * PER_SI_UNIT[quantity];
  if (!(worth > 0 && Number.isFinite(worth))) throw unit.step.error(unit.row, `is a ${quantity} unit of unknown size`);
  return Number(worth.toPrecision(14));
}

/** NaN for a unit that is not tied to the SI. */
function inSiUnits(unit: Entity | undefined, depth: number): number {
  if (!unit) return Number.NaN;
  unit.step.checkDepth(unit.row, depth);
  if (unit.ifcClass === 'IFCSIUNIT') {
    const name = unit.enumeration(3);
    const power = name.startsWith('CUBIC') ? 3 : name.startsWith('SQUARE') ? 2 : 1;
    return 10 ** ((PREFIX_EXPONENTS.get(unit.enumeration(2)) ?? Number.NaN) * power - (name === 'GRAM' ? 3 : 0));
  }
  if (unit.ifcClass === 'IFCDERIVEDUNIT') {
    // A derived unit is made of named units, never of other derived ones.
    const factors = unit.children(0).map((element) => {
      const named = element.child(0);
      return named?.ifcClass === unit.ifcClass || depth > 1
        ? Number.NaN
        : inSiUnits(named, depth + 1) ** (element.number(1) ?? 1);
    });
    return factors.reduce((product, factor) => product * factor, 1);
  }
  const measure = unit.child(3);
  return (measure?.number(0) ?? Number.NaN) * inSiUnits(measure?.child(1), depth + 1);
}
