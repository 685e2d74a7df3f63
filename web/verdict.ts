import { counted } from '../src/report/plain-text.js';
import type { Report } from '../src/report/schema.js';
import type { Status } from './status.js';

export interface Verdict {
  readonly status: Status;
  readonly headline: string;
  readonly detail: string;
}

/** The report in two sentences. It is a pass only if every connection was checked and passes. */
export function verdictOf({ summary }: Pick<Report, 'summary'>): Verdict {
  const { members, screws, connections, checked, fail, review, notCovered, withoutLoads } = summary;
  const found = `${counted(screws, 'screw')} in ${counted(connections, 'connection')}`;
  const failing = counted(fail, 'connection fails', 'connections fail');
  if (connections === 0) {
    const detail = `${counted(members, 'member')}, and no screw in timber. This is not a pass: export the model with its screws.`;
    return { status: 'not-covered', headline: 'Nothing was checked', detail };
  }
  if (checked === 0) {
    return {
      status: fail > 0 ? 'fail' : 'not-covered',
      headline: fail > 0 ? `${failing} on geometry alone` : 'Nothing was checked against an ETA',
      detail: `${found}, but no pack knows these screws: spacing and resistance are not checked.`,
    };
  }
  const detail = [
    `${found}, ${checked === connections ? 'all' : checked.toLocaleString('en')} checked against a pack.`,
    ...(withoutLoads > 0 ? [`${counted(withoutLoads, 'has', 'have')} no load, so no capacity check.`] : []),
  ].join(' ');
  if (fail > 0) return { status: 'fail', headline: failing, detail };
  if (review + notCovered > 0) {
    const headline = `${counted(review + notCovered, 'connection is', 'connections are')} not decided`;
    return { status: review > 0 ? 'review' : 'not-covered', headline, detail };
  }
  const passing = connections === 1 ? 'The connection passes' : `All ${counted(connections, 'connection')} pass`;
  return { status: 'pass', headline: withoutLoads > 0 ? `${passing} on detailing` : passing, detail };
}
