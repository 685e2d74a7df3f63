import { distinct, groupBy } from '../src/collections.js';
import type { Question } from '../src/report/schema.js';

/** One value for the configuration. */
export interface Answer {
  /** Kept with the answer, since the next report no longer asks it. */
  readonly question: Question;
  /** The key that is written; the question's own, or one that goes with it. */
  readonly input: string;
  /** For an override. */
  readonly connection?: string;
  readonly value: string;
}

/** The place that an answer fills. */
export type Blank = Omit<Answer, 'value'>;
export type Answers = ReadonlyMap<string, Answer>;

const questionKey = ({ section, input, subject, proposal }: Question): string =>
  JSON.stringify([section, input, subject, proposal]);

const keyOf = ({ question, input, connection }: Blank): string =>
  JSON.stringify([question.section, question.subject, input, connection]);

/** Fills some blanks with one value. An empty value takes their answers back. */
export function withAnswer(answers: Answers, blanks: readonly Blank[], value: string): Answers {
  const next = new Map(answers);
  for (const blank of blanks) {
    if (value.trim() === '') next.delete(keyOf(blank));
    else next.set(keyOf(blank), { ...blank, value });
  }
  return next;
}

/** The value that some blanks share, which is empty if they are; undefined where they differ. */
export function sharedAnswer(answers: Answers, blanks: readonly Blank[]): string | undefined {
  const values = distinct(blanks.map((blank) => answers.get(keyOf(blank))?.value ?? ''));
  return values.length === 1 ? values[0] : undefined;
}

export const sameAnswers = (a: Answers, b: Answers): boolean =>
  a.size === b.size && [...a].every(([key, { value }]) => b.get(key)?.value === value);

/** The questions that were answered and are asked no more, or no more of some of their connections. */
export function answeredQuestions(answers: Answers, open: readonly Question[]): Question[] {
  const asked = new Set(
    open.flatMap((question) => (question.connectionIds ?? ['']).map((id) => `${questionKey(question)}${id}`)),
  );
  const settled = [...answers.values()].filter(
    ({ question, connection = '' }) => !asked.has(`${questionKey(question)}${connection}`),
  );
  return [...groupBy(settled, ({ question }) => questionKey(question)).values()].map((own) => {
    const { question } = own[0]!;
    if (!question.connectionIds) return question;
    return { ...question, connectionIds: own.map(({ connection }) => connection!), connections: own.length };
  });
}
