import type { Need } from '../assess/scenario.js';
import type { Subject } from '../assess/subject.js';
import { byText, remember } from '../collections.js';
import { COATINGS, DURATIONS, HEADS, type InputKey, inputsSchema, REINFORCEMENTS } from '../project/vocabulary.js';
import type { Question } from '../report/schema.js';

interface Wording {
  readonly section: Question['section'];
  /** `…` stands for the subject. */
  readonly text: string;
  readonly example: string;
  readonly choices?: Question['choices'];
}

const WORDINGS: Readonly<Record<string, Wording>> = {
  serviceClass: { section: 'top', text: 'Which service class is the timber in?', example: '1', choices: [1, 2, 3] },
  loadDuration: {
    section: 'top',
    text: 'Which load-duration class are the loads?',
    example: 'medium-term',
    choices: DURATIONS,
  },
  loading: {
    section: 'top',
    text: 'Are connections with no load only axially loaded?',
    example: 'lateral',
    choices: ['lateral', 'axial'],
  },
  predrilled: { section: 'top', text: 'Is the timber pre-drilled?', example: 'false', choices: [false, true] },
  coating: { section: 'top', text: 'How are the screws coated?', example: 'electrogalvanised', choices: COATINGS },
  kc90: { section: 'top', text: 'Which k_c,90 holds at the reinforced supports?', example: '1.5' },
  insulationStrength: {
    section: 'top',
    text: 'What stress does the insulation take at 10 % strain, in N/mm²?',
    example: '0.12',
  },
  insulationModulus: {
    section: 'top',
    text: 'What is the insulation’s modulus of elasticity, in N/mm²?',
    example: '1.5',
  },
  strengthClass: { section: 'materials', text: 'Which strength class or grade is …?', example: 'C24' },
  species: { section: 'materials', text: 'Which species is …?', example: 'oak' },
  density: { section: 'materials', text: 'What is the characteristic density of …, in kg/m³?', example: '450' },
  layers: { section: 'materials', text: 'How thick are the layers of …, in mm?', example: '[40, 20, 40]' },
  grain: {
    section: 'materials',
    text: 'Which local axis does the grain of … follow?',
    example: 'x',
    choices: ['x', 'y', 'z'],
  },
  veneerNormal: {
    section: 'materials',
    text: 'Which local axis is normal to the veneers of …?',
    example: 'y',
    choices: ['x', 'y', 'z'],
  },
  product: { section: 'products', text: 'Which product is …?', example: '<designation>' },
  threadLength: { section: 'products', text: 'How long is the thread of …, in mm?', example: '80' },
  headThreadLength: { section: 'products', text: 'How long is the thread under the head of …, in mm?', example: '60' },
  shankDiameter: { section: 'products', text: 'How thick is the shank of …, in mm?', example: '7' },
  head: { section: 'products', text: 'Which head has …?', example: 'countersunk', choices: HEADS },
  purpose: {
    section: 'overrides',
    text: 'What are the screws for that stand in one member alone?',
    example: 'notch',
    choices: REINFORCEMENTS,
  },
  loads: { section: 'loads', text: 'What are the loads, and which way do they act?', example: '' },
};

function wordingOf(input: string): Wording {
  const description =
    inputsSchema.shape[input as InputKey]?.unwrap().description?.replace('Reinforcement: ', '') ?? input;
  const choices = { holeShape: ['rectangular', 'round'], bearingKind: ['steel', 'other'] }[input];
  return (
    WORDINGS[input] ?? {
      section: 'overrides',
      text: `At the reinforcement: ${description}?`,
      example: choices?.[0] ?? '200',
      choices,
    }
  );
}

interface Tally {
  readonly input: string;
  readonly subject?: string;
  readonly proposal?: string;
  readonly ids: string[];
  decides: number;
}

/** Collects what connections wait on, so that each question is asked once. */
export class Questionnaire {
  private readonly tallies = new Map<string, Tally>();

  note(id: string, needs: readonly Need[], subject: Pick<Subject, 'members' | 'screws'>): void {
    const own = new Set<Tally>();
    for (const { input, about } of needs) {
      const { section } = wordingOf(input);
      const owners = section === 'materials' ? subject.members : section === 'products' ? subject.screws : [];
      const index = /^[ms]\d+$/.test(about) ? Number(about.slice(1)) : undefined;
      const label = (index === undefined ? owners.find((owner) => !(input in owner.stated)) : owners[index])?.label;
      const proposal = (input === 'purpose' && about) || undefined;
      own.add(
        remember(this.tallies, `${input}\n${label}\n${proposal}`, () => ({
          input,
          subject: label,
          proposal,
          ids: [],
          decides: 0,
        })),
      );
    }
    for (const tally of own) {
      tally.ids.push(id);
      if (own.size === 1) tally.decides++;
    }
  }

  /** The one that most connections wait on comes first. */
  questions(): Question[] {
    return [...this.tallies.values()]
      .map(questionOf)
      .sort((a, b) => b.connections - a.connections || b.decides - a.decides || byText(a.line, b.line));
  }
}

function questionOf({ input, subject, proposal, ids, decides }: Tally): Question {
  const { section, text, example, choices } = wordingOf(input);
  const answer = `${input}: ${proposal ?? example}`;
  const connectionIds = ids.toSorted(byText);
  const lines = {
    top: answer,
    materials: `materials: { ${JSON.stringify(subject ?? '*')}: { ${answer} } }`,
    products: `products: { ${JSON.stringify(subject ?? '*')}: { ${answer} } }`,
    overrides: `overrides: [{ where: { connection: ${connectionIds[0]} }, ${answer} }]`,
    loads: '--loads loads.xlsx  (timberlint init writes the workbook)',
  };
  return {
    input,
    subject,
    question: proposal
      ? `Are these screws ${proposal} reinforcement, as the geometry suggests?`
      : text.replace('…', () => `"${subject}"`),
    connections: ids.length,
    decides,
    line: lines[section],
    section,
    connectionIds: section === 'overrides' ? connectionIds : undefined,
    choices,
    proposal,
  };
}
