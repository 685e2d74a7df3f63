import { distinct } from '../../collections.js';
import { round } from '../../geometry/rounding.js';
import { distance, scale, type Vec3 } from '../../geometry/vector.js';
import type { NonConformance } from '../non-conformances.js';
import type { Shape } from '../schema.js';
import { element, textElement, XML_DECLARATION } from '../xml.js';
import { cameraOn, FIELD_OF_VIEW, inModel, targetOf } from './camera.js';
import { type BcfVersion, listed } from './version.js';

/** BCF advises against lists of more than 1000 components. */
const MOST_SCREWS = 900;
/** With alpha first: the members are see-through, since the screws are inside them. */
const COLOURS = { screws: 'E02020', members: '60E0C080' };

const vector = (name: string, parts: Vec3): string =>
  element(name, {}, ...parts.map((part, k) => textElement('XYZ'[k]!, round(part, 6))));

const metres = (name: string, point: Vec3): string => vector(name, scale(point, 0.001));

/** The schema has no place for a GlobalId that is not well formed, so such a one goes as the exporter's own id. */
const component = (globalId: string): string =>
  /^[\w$]{22}$/.test(globalId)
    ? element('Component', { IfcGuid: globalId })
    : element('Component', {}, textElement('AuthoringToolId', globalId.trim() || 'none'));

/** The connection alone, selected and seen from close by, with the check's dimension as a line. */
export function viewpointOf(
  { connection, check }: NonConformance,
  shapes: readonly Shape[],
  guid: string,
  version: BcfVersion,
): string {
  const target = targetOf(connection, check);
  const nearest = connection.screws.toSorted((a, b) => distance(a.head, target) - distance(b.head, target));
  const screws = distinct(nearest.map(({ globalId }) => globalId))
    .slice(0, MOST_SCREWS)
    .map(component);
  const members = distinct(connection.members.map(({ globalId }) => globalId)).map(component);
  const coloured = (colour: string, components: readonly string[]): string =>
    components.length === 0 ? '' : element('Color', { Color: colour }, listed(version, 'Components', components));
  const { eye, direction, up } = cameraOn(connection, shapes, target);
  const { mark } = check;
  const ends = mark && distance(mark.from, mark.to) > 0 ? [mark.from, mark.to] : [];
  const line = ends.map((end, i) => metres(i === 0 ? 'StartPoint' : 'EndPoint', inModel(connection.frame, end)));
  const info = element(
    'VisualizationInfo',
    { Guid: guid },
    element(
      'Components',
      {},
      element('Selection', {}, ...screws, ...members),
      element('Visibility', { DefaultVisibility: false }, element('Exceptions', {}, ...screws, ...members)),
      element('Coloring', {}, coloured(COLOURS.screws, screws), coloured(COLOURS.members, members)),
    ),
    element(
      'PerspectiveCamera',
      {},
      metres('CameraViewPoint', eye),
      vector('CameraDirection', direction),
      vector('CameraUpVector', up),
      textElement('FieldOfView', FIELD_OF_VIEW),
      version === '3.0' ? textElement('AspectRatio', 1.5) : '',
    ),
    line.length > 0 ? element('Lines', {}, element('Line', {}, ...line)) : '',
  );
  return XML_DECLARATION + info;
}
