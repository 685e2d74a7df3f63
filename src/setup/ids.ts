import { z } from 'zod';
import { distinct, groupBy } from '../collections.js';
import type { FamilyName } from '../identify/identity.js';
import { STRENGTH_CLASSES } from '../mechanics/strength-classes.js';
import { inputsSchema } from '../project/vocabulary.js';
import { textElement, XML_DECLARATION } from '../report/xml.js';
import { VERSION } from '../version.js';
import {
  attribute,
  block,
  entity,
  type Lines,
  material,
  property,
  type Specification,
  specification,
} from './ids-facets.js';

const SINCE_IFC4 = 'IFC4 IFC4X3_ADD2';
const EVERY_SCHEMA = `IFC2X3 ${SINCE_IFC4}`;

const FASTENER = 'IFCMECHANICALFASTENER';
const BARS = ['IFCBEAM', 'IFCCOLUMN', 'IFCMEMBER'];
const PANELS = ['IFCPLATE', 'IFCSLAB', 'IFCWALL', 'IFCWALLSTANDARDCASE', 'IFCBUILDINGELEMENTPART'];

// Patterns are those of XML Schema: they fit the whole text, and letter case matters.
const SIZE = '[0-9]{1,2}([.,][0-9]{1,2})? ?[xX×] ?[0-9]{2,4}';
const STEEL_OR_CONCRETE = 'S ?[2-4][0-9]{2}|C[0-9]{2}/[0-9]{2}';
const WOOD_WORDS = '[Tt]imber|[Gg]lulam|CLT|LVL|OSB|[Pp]articleboard';

/** The name as it is spelt, with or without its spaces and dashes. */
const spelling = (name: string): string =>
  name
    .split(/[ -]/)
    .map((word) => word.replace(/[\\.?*+{}()|[\]]/g, '\\$&'))
    .join('[ \\-]?');

const anyOf = (names: readonly string[]): string => distinct(names.map(spelling)).join('|');
const containing = (words: string): { pattern: string } => ({ pattern: `(.*[^A-Za-z])?(${words})([^A-Za-z].*)?` });

function screwSpecifications(families: readonly FamilyName[]): Specification[] {
  const names = anyOf(families.flatMap(({ family, aliases }) => [family, ...aliases]));
  const makers = [...groupBy(families, ({ pack }) => pack).values()].map(
    (own) => `${own[0]!.makers[0]}: ${own.map(({ family }) => family).join(', ')}`,
  );
  const designation = attribute(
    'Name',
    { pattern: `(.*[^A-Za-z])?(${names})([^A-Za-z].*)?${SIZE}.*` },
    { instructions: `Maker, family, and diameter x length in mm, such as 8x200. ${makers.join('. ')}.` },
  );
  const sizes = [
    attribute('NominalDiameter', undefined, { instructions: 'The outer diameter of the thread.' }),
    attribute('NominalLength', undefined, { instructions: 'From the head to the tip.' }),
  ];
  return [
    {
      name: 'Screws are modelled',
      description:
        'Export each screw as a mechanical fastener of the type SCREW, with a body of its true length in its true place. A plain cylinder is enough; a head shows which way it is driven. Holes need not be cut.',
      ifcVersion: EVERY_SCHEMA,
      required: true,
      appliesTo: [entity(FASTENER)],
      requires: [attribute('Name'), attribute('Representation')],
    },
    {
      name: 'Screws have a designation',
      description: 'The designation decides which assessment a screw is checked against.',
      ifcVersion: SINCE_IFC4,
      appliesTo: [entity(FASTENER, 'SCREW')],
      requires: [designation],
    },
    {
      name: 'Screw types have nominal sizes',
      description: 'Sizes are not taken from the body, as a meshed circle is too small.',
      ifcVersion: SINCE_IFC4,
      appliesTo: [entity(`${FASTENER}TYPE`, 'SCREW')],
      requires: sizes,
    },
    {
      name: 'Screws have a designation and nominal sizes in IFC2X3',
      description: 'IFC2X3 has no type SCREW, so a screw is known by its name, and holds its own sizes.',
      ifcVersion: 'IFC2X3',
      appliesTo: [entity(FASTENER), attribute('Name', containing(`[Ss]crew|${names}`))],
      requires: [designation, ...sizes],
    },
  ];
}

function memberSpecifications(): Specification[] {
  const classes = anyOf(STRENGTH_CLASSES.map(({ name }) => name));
  const instructions = 'Put the class in the material’s name, such as C24, GL24h, CLT C24, LVL 48 P, OSB/3 or S355.';
  return [
    {
      name: 'Beams, columns and members have a material that names its class',
      description: 'Export each piece as an element of its own, with its notches and openings cut.',
      ifcVersion: EVERY_SCHEMA,
      appliesTo: [entity(BARS)],
      requires: [material(containing(`${classes}|${STEEL_OR_CONCRETE}`), { instructions })],
    },
    {
      name: 'Timber panels have a material that names its class',
      description: 'Export the layers of a wall or floor as parts. CLT takes the class of its boards.',
      ifcVersion: EVERY_SCHEMA,
      appliesTo: [entity(PANELS), material(containing(WOOD_WORDS))],
      requires: [material(containing(classes), { instructions })],
    },
  ];
}

/** One optional property for each input that is a single value or a list. */
function inputProperties(): Lines[] {
  const inputs = Object.entries(z.toJSONSchema(inputsSchema).properties ?? {}) as [
    string,
    z.core.JSONSchema.BaseSchema,
  ][];
  return inputs
    .filter(([, { type }]) => type !== 'object')
    .map(([key, { type, enum: choices, description = '' }]) => {
      const wholeNumbers = choices && typeof choices[0] === 'number';
      // A quantity may be a plain number or a measure in the model's units, so it has no one data type.
      const dataType = wholeNumbers
        ? 'IFCINTEGER'
        : type === 'boolean'
          ? 'IFCBOOLEAN'
          : type === 'string'
            ? 'IFCLABEL'
            : undefined;
      const instructions = `${description}${type === 'array' ? ', written as 40-20-40' : ''}.`;
      const name = key[0]!.toUpperCase() + key.slice(1);
      return property('Timberlint', name, choices as (string | number)[] | undefined, {
        dataType,
        cardinality: 'optional',
        instructions,
      });
    });
}

/** An IDS 1.0 file of what a model should hold to be checked with no configuration. */
export function idsDocument(families: readonly FamilyName[]): string {
  const specifications: Specification[] = [
    ...screwSpecifications(families),
    ...memberSpecifications(),
    {
      name: 'The optional property set Timberlint',
      description: 'It states on an element or its type what would otherwise be asked. It may hold no other property.',
      ifcVersion: EVERY_SCHEMA,
      appliesTo: [entity([FASTENER, ...BARS, ...PANELS])],
      requires: inputProperties(),
    },
  ];
  const root = block(
    'ids',
    {
      xmlns: 'http://standards.buildingsmart.org/IDS',
      'xmlns:xs': 'http://www.w3.org/2001/XMLSchema',
      'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
      'xsi:schemaLocation': 'http://standards.buildingsmart.org/IDS http://standards.buildingsmart.org/IDS/1.0/ids.xsd',
    },
    block('info', {}, [
      textElement('title', 'Screwed timber connections for timberlint'),
      textElement('version', VERSION),
      textElement('description', 'What to export, so that screws and timber are recognised with no configuration.'),
    ]),
    block('specifications', {}, ...specifications.map(specification)),
  );
  return `${XML_DECLARATION}${root.join('\n')}\n`;
}
