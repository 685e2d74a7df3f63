import { type Assessment, assess } from '../assess/assess.js';
import type { Subject } from '../assess/subject.js';
import { distinct, gathered, remember } from '../collections.js';
import type { Connection, Member } from '../connections/connection.js';
import { findConnections } from '../connections/find-connections.js';
import type { Model } from '../ifc/model.js';
import type { Check, Report, ReportedConnection } from '../report/schema.js';
import { settled } from '../rules/selector.js';
import { entryOf, shapeOf } from './entry.js';
import { Inventory } from './inventory.js';
import type { LoadBook } from './load-book.js';
import type { Project } from './project.js';
import { Questionnaire } from './questions.js';
import { type Result, resultOf } from './result.js';

export interface RunOptions {
  /** Assess every connection afresh, even one like another before it. */
  readonly uncached?: boolean;
  /** Hears of each connection's subject, which the run does not keep. */
  readonly onEntry?: (entry: ReportedConnection, subject: Subject, result: Result, project: Project) => void;
  readonly onProgress?: (done: number, total: number) => void;
  readonly signal?: AbortSignal;
}

/** Like connections mostly stand near each other in a file, so only the latest kinds are kept. */
const MOST_REMEMBERED = 2000;
const PROGRESS_STEP = 250;

/** Gathers the parts of a report, one building after another. */
export class Run {
  readonly connections: ReportedConnection[] = [];
  readonly shapes: Report['shapes'] = [];
  readonly ignored: Report['ignored'] = [];
  readonly questionnaire = new Questionnaire();
  readonly inventory = new Inventory();
  readonly assumptions = new Map<string, number>();
  readonly notVerified = new Map<string, { index: number; entry: Report['notVerified'][number] }>();
  members = 0;
  private readonly ids = new Set<string>();

  constructor(
    private readonly files: readonly string[],
    private readonly loads: LoadBook,
    private readonly options: RunOptions,
  ) {}

  /** The models stand in one building, and are numbered from `first` among the run's files. */
  async add(models: readonly Model[], first: number, project: Project): Promise<void> {
    const located = gathered(models, ({ elements, file }, i) =>
      elements.map((element) => ({ element, model: first + i, identity: project.identifier.identify(element, file) })),
    );
    for (const { element, identity } of located)
      if (element.parts.length > 0 || element.fault || identity.role === 'fastener')
        this.inventory.addElement(identity);
    const { members, connections, count, leftOut } = findConnections(located);
    this.members += distinct(members.map(({ element }) => element)).length;
    for (const { element, model, reason } of leftOut) {
      this.ignored.push({ globalId: element.globalId, name: element.name, ifcClass: element.ifcClass, model, reason });
    }

    const results = new Map<string, Result>();
    const plainPasses = new Map<string, Check[]>();
    const screwed = new Set<Member>();
    let done = 0;
    let misses = 0;
    for (const found of connections) {
      const id = this.unique(found.id);
      const connection = id === found.id ? found : { ...found, id };
      const subject = this.subjectOf(connection, project);
      // Where nothing has repeated for long, looking costs more than it saves, so only a sample is looked up.
      const worthLooking = !this.options.uncached && (misses < MOST_REMEMBERED || done % 16 === 0);
      const key = worthLooking ? keyOf(subject) : '';
      let result = results.get(key);
      if (key) misses = result ? 0 : misses + 1;
      if (!result) {
        result = resultOf(await settled((): Assessment => assess(subject, project.settings)), plainPasses);
        if (results.size >= MOST_REMEMBERED) results.delete(results.keys().next().value!);
        if (key) results.set(key, result);
      }
      this.enter(connection, subject, result, project);
      for (const member of connection.members) screwed.add(member);
      if (++done % PROGRESS_STEP === 0) {
        this.options.signal?.throwIfAborted();
        this.options.onProgress?.(done, count);
      }
    }
    for (const member of members) this.shapes.push(shapeOf(member, screwed.has(member)));
  }

  /** Two revisions of one model in the same run have the same GlobalIds. */
  private unique(id: string): string {
    let unique = id;
    for (let n = 2; this.ids.has(unique); n++) unique = `${id}-${n}`;
    this.ids.add(unique);
    return unique;
  }

  private subjectOf(connection: Connection, { identifier }: Project): Subject {
    const { id, measured, identities, members, screws } = connection;
    const elements = [...screws, ...members].map(({ element }) => element);
    const files = (): string[] => [...screws, ...members].map(({ model }) => this.files[model]!);
    // Insulation is no member of the connection, but may be where its strength is stated.
    const layers = measured.insulation
      ? distinct(screws.flatMap(({ path }) => path.map(({ member }) => member))).filter(
          (member) => !members.includes(member),
        )
      : [];
    return {
      measured,
      screws: identities.map((identity) => identifier.forConnection(identity, id, elements)),
      members: members.map(({ identity }) => identifier.forConnection(identity, id, elements)),
      layers: layers.map(({ identity }) => identity),
      loads: this.loads.casesOf(connection, files),
    };
  }

  private enter(connection: Connection, subject: Subject, result: Result, project: Project): void {
    const notVerified = result.reminders.map(({ text, clause }) => {
      const found = remember(this.notVerified, clause + text, () => ({
        index: this.notVerified.size,
        entry: { text, clause, connections: 0 },
      }));
      found.entry.connections++;
      return found.index;
    });
    const entry = entryOf(connection, result, this.shapes.length, subject.loads.length, notVerified);
    this.connections.push(entry);
    this.questionnaire.note(entry.id, result.needs, subject);
    for (const text of result.assumptions) this.assumptions.set(text, (this.assumptions.get(text) ?? 0) + 1);
    subject.measured.groups.forEach(({ count }, i) => {
      this.inventory.addFastener(subject.screws[i]!.label, true, result.products[i]!, count);
    });
    this.options.onEntry?.(entry, subject, result, project);
  }
}

function keyOf({ measured, screws, members, layers, loads }: Subject): string {
  return JSON.stringify([[...screws, ...members, ...layers].map(({ key }) => key), measured, loads]);
}
