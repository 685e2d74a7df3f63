import type { Insulation } from '../../connections/connection.js';
import { roundLength } from '../../geometry/rounding.js';
import { opposedPair } from '../../mechanics/forces.js';
import type { INSULATION_FACTS } from '../../rules/facts.js';
import type { MemberScope } from '../joint.js';
import { given, type Readers } from './reader.js';

const measured = ({ situation }: MemberScope): Insulation =>
  given(situation.subject.measured.insulation, 'the screws pass through no insulation');

export const INSULATION_READERS: Readers<typeof INSULATION_FACTS> = {
  insulationThickness: (scope) => measured(scope).thickness,
  insulationStrength: ({ situation }) =>
    given(
      situation.stated('insulationStrength')?.value,
      'the strength of the insulation is not stated',
      'insulationStrength',
    ),
  insulationModulus: ({ situation }) =>
    given(
      situation.stated('insulationModulus')?.value,
      'the modulus of the insulation is not stated',
      'insulationModulus',
    ),
  freeLength: ({ joint }) => roundLength(joint.point.pass.from - joint.scopes[0]!.pass.to),
  pitch: (scope) => given(measured(scope).pitch, 'one screw has no pitch to spread a line load over'),
  hasPitch: (scope) => measured(scope).pitch !== undefined,
  alternating: ({ situation }) => opposedPair(situation.bundles) !== undefined,
};
