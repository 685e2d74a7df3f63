import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Question } from '../../src/report/schema.js';
import { answeredQuestions, sameAnswers } from '../answers.js';
import type { ReportIndex } from '../filter.js';
import type { Select } from '../selection.js';
import type { Checker, Result } from '../use-checker.js';
import { Suggestions } from './answer-field.js';
import { Paged } from './paged.js';
import { QuestionCard } from './question-card.js';

interface QuestionsProps {
  readonly checker: Checker;
  readonly result: Result;
  readonly index: ReportIndex;
  readonly onSelect: Select;
}

export function Questions({ checker, result, index, onSelect }: QuestionsProps): VNode {
  const { project } = checker;
  const open = result.report.questions;
  const answered = useMemo(() => answeredQuestions(result.project.answers, open), [result, open]);
  const isChanged = !sameAnswers(project.answers, result.project.answers);
  const cards = (questions: readonly Question[], label: string): VNode => (
    <Paged items={questions} label={label} size={20}>
      {(question) => (
        <QuestionCard
          question={question}
          isOpen={questions === open}
          checker={checker}
          index={index}
          onSelect={onSelect}
        />
      )}
    </Paged>
  );
  const submit = (event: Event): void => {
    event.preventDefault();
    if (isChanged) checker.check();
  };
  return (
    <form class="questions" onSubmit={submit}>
      <div class="scroll">
        <p class="muted intro">
          {open.length > 0
            ? 'The model does not say these things. Answer only what you know: the rest stays undecided.'
            : 'No connection is waiting for an answer.'}
        </p>
        {cards(open, 'Open questions')}
        {answered.length > 0 && <h2>Answered</h2>}
        {answered.length > 0 && cards(answered, 'Answered questions')}
        <Suggestions families={result.families} />
      </div>
      <div class="actions">
        <button type="submit" class="primary" aria-disabled={!isChanged}>
          Check again
        </button>
        <button
          type="button"
          disabled={!project.config && project.answers.size === 0}
          aria-disabled={checker.progress !== undefined}
          onClick={checker.downloadConfiguration}
        >
          Download timberlint.yaml
        </button>
        {isChanged && <small>The report and its downloads do not have these answers yet.</small>}
      </div>
    </form>
  );
}
