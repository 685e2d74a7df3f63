import { basename } from 'node:path';
import { z } from 'zod';
import { distinct } from '../collections.js';
import type { FamilyName } from '../identify/identity.js';
import { type Config, configFrom, configSchema } from '../project/config.js';
import { counted } from '../report/plain-text.js';
import type { Question, Report } from '../report/schema.js';
import { exampleOf, listed, materialLines, overrideLines, productLines, waiting } from './config-sections.js';
import { flow, indented, offered, pairsOf, paragraph, remark } from './yaml-lines.js';

const MOST_QUESTIONS = 20;

/** Offered for every model, with an example value. */
const GENERAL: Readonly<Record<string, unknown>> = {
  serviceClass: 1,
  predrilled: false,
  coating: 'electrogalvanised',
  loading: 'lateral',
  loadDuration: 'medium-term',
  annex: 'DE',
  requireLoads: true,
};

const PLACES: Readonly<Record<Question['section'], string>> = {
  top: 'under General',
  materials: 'under materials',
  products: 'under products',
  overrides: 'under overrides',
  loads: 'in the loads workbook',
};

/** A configuration that gives the same results as `stated`, with all that is still open offered in comments. */
export function configTemplate(report: Report, stated: Config, families: readonly FamilyName[]): string {
  const { materials, products, overrides, waivers, ...settings } = stated;
  const defaults: Record<string, unknown> = configFrom({});
  const general = Object.fromEntries(
    Object.entries(settings).filter(([key, value]) => flow(value) !== flow(defaults[key])),
  );
  const blocks = [
    introduction(report),
    questionLines(report.questions),
    generalLines(report.questions, general),
    ['materials:', ...indented(materialLines(report, materials))],
    ['products:', ...indented(productLines(report, products, families))],
    ['overrides:', ...indented(overrideLines(report, overrides))],
    waivers.length > 0 ? ['waivers:', ...indented(waivers.map((waiver) => `- ${flow(waiver)}`))] : [],
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n').trimEnd() : [])).join('\n\n')}\n`;
}

function introduction({ models, summary: { members, screws, connections } }: Report): string[] {
  const files = models.map(({ file }) => basename(file)).join(', ');
  return [
    remark(`timberlint configuration for ${files}`),
    remark(`${counted(members, 'member')}, ${counted(screws, 'screw')} in ${counted(connections, 'connection')}.`),
    '#',
    remark('A line with no space after its # is a setting that is switched off, and its value is only an example.'),
    remark('Put in the true value and remove the #. What you do not know, leave: it stays a question in the report.'),
  ];
}

function questionLines(questions: readonly Question[]): string[] {
  if (questions.length === 0) return [];
  return [
    remark('Open questions, the one that most connections wait on first. An answer may bring further ones.'),
    ...listed(questions, MOST_QUESTIONS, ({ question, connections, section }, index) => [
      remark(
        `${String(index + 1).padStart(3)}. ${question} (${counted(connections, 'connection')}; ${PLACES[section]})`,
      ),
    ]),
  ];
}

function generalLines(questions: readonly Question[], stated: Readonly<Record<string, unknown>>): string[] {
  const asked = new Map(questions.filter(({ section }) => section === 'top').map((each) => [each.input, each]));
  const open = distinct([...asked.keys(), ...Object.keys(GENERAL)]).filter((key) => !(key in stated));
  const { properties = {} } = z.toJSONSchema(configSchema);
  return [
    remark('General: these hold wherever the model and the sections below say nothing.'),
    ...pairsOf(stated),
    ...open.flatMap((key) => {
      const question = asked.get(key);
      const { description = key, type, enum: values } = (properties[key] ?? {}) as z.core.JSONSchema.BaseSchema;
      const choices = type === 'boolean' ? [true, false] : values;
      return [
        '',
        remark(question ? waiting(question) : `${description}.`),
        ...(choices ? paragraph(`Choices: ${choices.join(', ')}`) : []),
        offered(`${key}: ${flow(question ? exampleOf(question) : GENERAL[key])}`),
      ];
    }),
  ];
}
