import { distinct } from '../collections.js';
import { certain, type Outcome, type Verdict } from './outcome.js';
import { isReinforcement, type Situation } from './situation.js';

/** The checks that come before any pack: whether the connection is understood well enough to be held against one. */
export function ownChecks(situation: Situation): Verdict[] {
  const outcomes = [...screwChecks(situation)];
  if (
    situation.joints.some(({ product }) => product) &&
    situation.subject.members.length > 0 &&
    !situation.missesItsMember
  ) {
    outcomes.push(...memberChecks(situation), ...purposeChecks(situation), ...loadChecks(situation));
  }
  return outcomes.map((outcome) => certain(outcome));
}

export function forReview(rule: string, title: string, message: string, more: Partial<Outcome> = {}): Outcome {
  return { rule, status: 'review', title, clause: 'timberlint', unit: '', margin: 0, message, ...more };
}

function* screwChecks({ joints }: Situation): Generator<Outcome> {
  const doubts = distinct(joints.flatMap(({ group }) => group.doubts));
  if (doubts.length > 0) {
    const fix = 'Export the elements as closed solids that do not overlap, and the screws with their heads.';
    yield forReview('geometry.readable', 'The shapes can be measured', doubts.slice(0, 3).join('. '), { fix });
  }
  const someKnown = joints.some(({ product }) => product);
  for (const { identity, product, index } of joints) {
    const { families, label, conflict } = identity;
    const need = { input: 'product', about: `s${index}` };
    const title = 'The product is identified';
    if (conflict && families.length > 0) yield forReview('product.known', title, conflict.replace(/\.$/, ''), { need });
    if (product) continue;
    if (families.length > 1) {
      yield forReview(
        'product.known',
        title,
        `"${label}" could be ${families.map(({ family }) => family).join(' or ')}`,
        { need },
      );
    } else if (families.length === 1) yield forReview('product.known', title, `"${label}" names no diameter`, { need });
    else if (someKnown)
      yield forReview('product.known', title, `No pack knows "${label}", among these screws`, { need });
  }
}

function* memberChecks({ subject, assumptions }: Situation): Generator<Outcome> {
  for (const [member, { known, label, kind }] of subject.members.entries()) {
    const about = `m${member}`;
    const title = 'The material is identified';
    if (known)
      yield { rule: 'material.known', member, status: 'pass', title, clause: 'timberlint', unit: '', margin: Infinity };
    else {
      const message = kind
        ? `{member} is of "${label}", which names no strength class`
        : `{member} is of "${label}", which is not a known material`;
      yield forReview('material.known', title, message, { member, need: { input: 'strengthClass', about } });
    }
    const { grain } = subject.measured.members[member]!;
    if (grain === 'convention')
      assumptions.add('The grain of a short member follows the same local axis as in the model’s long ones');
    if (grain === 'longest-side' && kind !== 'steel')
      assumptions.add('The outer grain of a panel follows its longest side');
    if (grain === 'unknown' && kind) {
      yield forReview('material.grain', 'The grain is known', 'The shape of {member} does not show its grain', {
        member,
        need: { input: 'grain', about },
      });
    }
    if (grain === 'curved') {
      yield forReview(
        'material.grain',
        'The grain is known',
        '{member} is curved, and has no axis for the grain to follow',
        {
          member,
          fix: 'Export its axis representation.',
        },
      );
    }
  }
}

function* purposeChecks(situation: Situation): Generator<Outcome> {
  const { purpose, subject } = situation;
  const title = 'The purpose of the screws is known';
  const stated = situation.stated('purpose');
  if (purpose === 'unknown') {
    const proposal = subject.measured.reinforcement?.proposal;
    const message = `The screws are in one member alone${proposal ? `, and look like ${proposal} reinforcement` : ''}`;
    yield forReview('reinforcement.purpose', title, message, { need: { input: 'purpose', about: proposal ?? '' } });
  } else if (stated && stated.source !== 'default' && stated.value !== purpose) {
    const reason = isReinforcement(stated.value)
      ? 'join several members'
      : purpose === 'insulation'
        ? 'pass through insulation'
        : 'pass through no insulation';
    yield forReview(
      'reinforcement.purpose',
      title,
      `The purpose is stated as ${stated.value}, but the screws ${reason}; they are checked as ${purpose}`,
    );
  }
}

const COLUMNS = {
  vector: 'Fx, Fy and Fz',
  components: 'axial and lateral',
  reinforcement: 'force and moment',
  line: 'line loads',
};

function* loadChecks({ subject, loads, purpose, settings }: Situation): Generator<Outcome> {
  const title = 'The connection has its loads';
  const need = { input: 'loads', about: '' };
  const unsuited = loads.length < subject.loads.length && subject.loads.find((load) => !loads.includes(load));
  if (unsuited && purpose !== 'unknown') {
    const suited = isReinforcement(purpose) ? COLUMNS.reinforcement : `${COLUMNS.vector}, or ${COLUMNS.components}`;
    const message = `A load case gives ${COLUMNS[unsuited.action.kind]}, but screws for the purpose ${purpose} take ${suited}`;
    yield forReview('capacity.loads', title, message, { need });
  } else if (subject.loads.length === 0 && settings.requireLoads) {
    yield forReview('capacity.loads', title, 'The connection has no load, and the configuration requires one', {
      need,
    });
  }
}
