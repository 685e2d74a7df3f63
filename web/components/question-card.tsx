import type { VNode } from 'preact';
import { membersOf, whole } from '../../src/report/html/markup.js';
import { counted } from '../../src/report/plain-text.js';
import type { Question } from '../../src/report/schema.js';
import { type Blank, sharedAnswer, withAnswer } from '../answers.js';
import type { ReportIndex } from '../filter.js';
import { EXTENSIONS } from '../project.js';
import type { Select } from '../selection.js';
import type { Checker } from '../use-checker.js';
import { AnswerField } from './answer-field.js';
import { FileButton } from './files.js';
import { Paged } from './paged.js';

interface QuestionCardProps {
  readonly question: Question;
  readonly isOpen: boolean;
  readonly checker: Checker;
  readonly index: ReportIndex;
  readonly onSelect: Select;
}

export function QuestionCard({ question, isOpen, checker, index, onSelect }: QuestionCardProps): VNode {
  const { input, section, connections, decides, connectionIds } = question;
  const { answers, loads } = checker.project;
  const field = (blanks: readonly Blank[], label = question.question): VNode => (
    <AnswerField
      blank={blanks[0]!}
      label={label}
      value={sharedAnswer(answers, blanks)}
      onChange={(value) => checker.setAnswers(withAnswer(answers, blanks, value))}
    />
  );
  const blanks = (connectionIds ?? [undefined]).map((connection) => ({ question, input, connection }));
  const among = index.named(connectionIds ?? []);
  return (
    <div class="question">
      <h3>{question.question}</h3>
      {isOpen && (
        <small>
          {counted(connections, 'connection waits', 'connections wait')} on this
          {decides > 0 && decides < connections && `, ${whole(decides)} of them on nothing else`}.
        </small>
      )}
      {section === 'loads' ? (
        <>
          <FileButton extensions={EXTENSIONS.loads} onFiles={checker.add}>
            {loads ? 'Replace the loads' : 'Add a table of loads'}
          </FileButton>
          <small>
            CSV or XLSX, with the columns <code>connection</code>, <code>Fx</code>, <code>Fy</code> and <code>Fz</code>{' '}
            in kN. The command <code>timberlint init</code> writes one to fill in.
          </small>
        </>
      ) : (
        field(blanks)
      )}
      {input === 'strengthClass' && (
        <>
          <small>If it is CLT, or not timber, also say its kind:</small>
          {field([{ question, input: 'kind' }], `Which kind of material is "${question.subject}"?`)}
        </>
      )}
      {among.length > 0 && (
        <details>
          <summary>Look at each connection, or answer one by one</summary>
          <Paged items={among} label="Connections" size={8}>
            {(connection) => (
              <div class="one-answer">
                <button type="button" class="quiet one-line" onClick={() => onSelect({ id: connection.id, among })}>
                  {membersOf(connection)} · {connection.id}
                </button>
                {field([{ question, input, connection: connection.id }], `Answer for ${connection.id}`)}
              </div>
            )}
          </Paged>
        </details>
      )}
    </div>
  );
}
