import type { Entity } from '../step/step-file.js';

/** Geometry that cannot be read. It becomes the fault of one element; the rest of the model is still read. */
export class ShapeFault extends Error {
  constructor(entity: Entity, reason: string) {
    super(`${entity.step.label(entity.row)} ${reason}`);
  }
}

/** The reason of a ShapeFault. Any other error goes on its way. */
export function reasonOf(error: unknown): string {
  if (error instanceof ShapeFault) return error.message;
  throw error;
}

export function requiredRow(entity: Entity, position: number): number {
  const row = entity.rowAt(position);
  if (row === undefined) throw new ShapeFault(entity, `lacks attribute ${position + 1}`);
  return row;
}

export const requiredChild = (entity: Entity, position: number): Entity =>
  entity.step.entity(requiredRow(entity, position));

export function requiredNumber(entity: Entity, position: number): number {
  const value = entity.number(position);
  if (value === undefined) throw new ShapeFault(entity, `lacks attribute ${position + 1}`);
  return value;
}
