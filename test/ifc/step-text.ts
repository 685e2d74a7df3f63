import { readModel } from '../../src/ifc/read-model.js';

const MILLIMETRES = '#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);';
export const METRES = '#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);';
export const INCHES = `#1=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',#90);
#90=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(25.4),#91);#91=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);`;
export const DEGREES = `#2=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'degree',#92);
#92=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.0174532925199433),#93);#93=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);`;

export const real = (value) => String(value).replace(/^(-?\d+)(e|$)/, '$1.$2');

/** Writes STEP text entity by entity, for the odd and broken files that the fixture builder does not make. */
export class Text {
  lines = [];
  next = 100;

  constructor({ schema = 'IFC4', length = MILLIMETRES, angle = '#2=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);' } = {}) {
    this.head = `ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('${schema}'));
ENDSEC;
DATA;
${length}${angle}
#3=IFCUNITASSIGNMENT((#1,#2));#4=IFCCARTESIANPOINT((0.,0.,0.));#5=IFCAXIS2PLACEMENT3D(#4,$,$);
#6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#5,$);#7=IFCDIRECTION((0.,0.,1.));
#8=IFCPROJECT('project',$,'',$,$,$,$,(#6),#3);`;
  }

  add(entity) {
    this.lines.push(`#${this.next}=IFC${entity};`);
    return `#${this.next++}`;
  }

  point = (at) => this.add(`CARTESIANPOINT((${at.map(real)}))`);
  direction = (ratios) => (ratios ? this.add(`DIRECTION((${ratios.map(real)}))`) : '$');
  polyline = (points) => this.add(`POLYLINE((${points.map(this.point)}))`);
  frame = (at = [0, 0, 0], z, x) =>
    this.add(`AXIS2PLACEMENT3D(${this.point(at)},${this.direction(z)},${this.direction(x)})`);
  placement = (frame, parent = '$') => this.add(`LOCALPLACEMENT(${parent},${frame})`);
  extrude = (profile, depth, frame = '#5') => this.add(`EXTRUDEDAREASOLID(${profile},${frame},#7,${real(depth)})`);
  cylinder = (diameter, depth, frame) =>
    this.extrude(this.add(`CIRCLEPROFILEDEF(.AREA.,$,$,${real(diameter / 2)})`), depth, frame);
  prism = (outline, depth, frame) =>
    this.extrude(
      this.add(`ARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${this.polyline([...outline, outline[0]])})`),
      depth,
      frame,
    );
  /** From the corner `at`. */
  box = ([x, y, z], at = [0, 0, 0]) =>
    this.prism(
      [
        [0, 0],
        [x, 0],
        [x, y],
        [0, y],
      ],
      z,
      this.frame(at),
    );
  representation = (items, identifier = 'Body') => this.add(`SHAPEREPRESENTATION(#6,'${identifier}','',(${items}))`);
  map = (items, origin = '#5') => this.add(`REPRESENTATIONMAP(${origin},${this.representation(items)})`);
  mapped = (map, operator = '3D($,$,#4,$,$)') =>
    this.add(`MAPPEDITEM(${map},${this.add(`CARTESIANTRANSFORMATIONOPERATOR${operator}`)})`);
  relate = (kind, first, second) => this.add(`REL${kind}('',$,$,$,${first},${second})`);

  element({
    body,
    identifier,
    shapes = [],
    placement = this.placement('#5'),
    name = 'Beam',
    ifcClass = 'BEAM',
    rest = '$',
  } = {}) {
    const all = body ? [this.representation(body, identifier), ...shapes] : shapes;
    const shape = all.length > 0 ? this.add(`PRODUCTDEFINITIONSHAPE($,$,(${all}))`) : '$';
    return this.add(`${ifcClass}('id${this.next}',$,'${name}',$,$,${placement},${shape},$,${rest})`);
  }

  opening(element, body, options) {
    this.relate('VOIDSELEMENT', element, this.element({ body, ifcClass: 'OPENINGELEMENT', ...options }));
  }

  toString() {
    return `${this.head}\n${this.lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }
}

export const read = (content, options) =>
  readModel('test.ifc', content instanceof Uint8Array ? content : Buffer.from(String(content)), options);

/**
 * Builds all cases into one model, as each reading starts a worker. Returns a function that gives a case's element.
 * A case is given the text and a function that adds the element under test.
 */
export function readCases(cases, settings) {
  let model: ReturnType<typeof read> | undefined;
  return async (name) => {
    if (!model) {
      const text = new Text(settings);
      for (const [key, build] of cases) build(text, (options) => text.element({ ...options, name: key }));
      model = read(text);
    }
    return (await model).elements.find((element) => element.name === name);
  };
}
