import { INK, PENCIL, STATUS_COLOURS } from '../drawing/ink.js';

const statuses = Object.entries(STATUS_COLOURS).map(([status, colour]) => `.${status} { --status: ${colour} }`);

export const STYLE = `
:root { --muted: ${PENCIL}; --rule: #d9dee3; --mono: ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace }
${statuses.join('\n')}
html { font: 15px/1.45 system-ui, 'Segoe UI', Arial, sans-serif; color: ${INK}; background: #fff; scroll-padding-top: 5rem }
body { max-width: 62rem; margin: 0 auto; padding: 1.5rem 1.25rem 4rem; overflow-wrap: break-word }
h1 { font-size: 1.7rem; margin: 0 }
h2 { font-size: 1.25rem; margin: 2.2rem 0 .8rem; padding-bottom: .25rem; border-bottom: 2px solid }
h3 { font-size: 1.05rem; margin: 0 }
h4 { font-size: 1rem; margin: 1.2rem 0 .3rem; border-bottom: 1px solid var(--rule) }
h2, h3, h4, summary, .verdict { break-after: avoid }
p { margin: .5rem 0 }
a[href] { color: #17558c }
nav { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .1rem 1rem; padding: .55rem 0; font-size: .9rem; background: #fff; border-bottom: 1px solid var(--rule) }
code, td.key, .formula, .rule { font-family: var(--mono); font-size: .92em }
code { overflow-wrap: anywhere }
small, cite, .note, .rule, .governs, .source, dt, header p { color: var(--muted) }
cite, .note, .rule, .governs { font-size: .88rem; font-style: normal }
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: .75rem; margin: 1rem 0 }
.tile { padding: .5rem .9rem; border: 1px solid var(--rule); border-top: 4px solid var(--status, var(--rule)); border-radius: 4px }
.tile b { display: block; font-size: 1.9rem; line-height: 1.2; color: var(--status, var(--muted)) }
.badge, .state { padding: 0 .4em; border: 1px solid; border-radius: 3px; font-size: .8rem; font-weight: 600; white-space: nowrap }
.badge { color: var(--status) }
.badge.fail { color: #fff; background: var(--status); border-color: var(--status) }
.state { color: var(--muted); border-style: dashed }
.state:is(.new, .worsened, .expired, .stale) { color: ${STATUS_COLOURS.fail} }
table { width: 100%; margin: .7rem 0; border-collapse: collapse; font-size: .88rem }
th, td { padding: .25rem .7rem .25rem 0; text-align: left; vertical-align: baseline; border-bottom: 1px solid var(--rule) }
th { border-bottom-color: var(--muted) }
.figure { text-align: right; font-variant-numeric: tabular-nums }
td.figure, td.key { white-space: nowrap }
.inputs .source { min-width: 14rem }
td small { display: block }
tr:has(> td > :target) { background: #fff6d6 }
.facts { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .15rem 1.2rem; margin: .6rem 0 }
dd { margin: 0 }
figure { margin: .8rem 0 }
figure svg { display: block; max-width: 100%; height: auto }
:is(.finding, .sheet) svg { border: 1px solid var(--rule); border-radius: 4px }
.finding { margin: 0 0 2.4rem }
summary { padding: .3rem 0; cursor: pointer; border-bottom: 1px solid var(--rule) }
details.working[open] > summary { font-weight: 600 }
.sheet { padding: .3rem 0 1.5rem 1.2rem }
.step { margin: .4rem 0 }
.step p, .check p { margin: 0 }
.formula { padding-left: 2.6rem; text-indent: -1.3rem }
.governs { padding-left: 1.3rem }
.check { padding: .25rem 0; border-bottom: 1px solid #edf0f2 }
.check .step, .check .fix { margin: .15rem 0 0 1.3rem }
.fix { font-weight: 600 }
input, button { font: inherit; padding: .2rem .6rem }
input { width: min(22rem, 70%) }
tr, figure, .finding, .step, .tiles { break-inside: avoid }
@media screen and (max-width: 44rem) { table { display: block; overflow-x: auto } nav { position: static } }
@page { margin: 16mm 15mm; @bottom-right { content: counter(page) ' / ' counter(pages); font: 8pt Arial, sans-serif } }
@media print {
  html { font-size: 9pt; print-color-adjust: exact }
  body { max-width: none; padding: 0 }
  nav, .tools { display: none }
  a[href] { color: inherit; text-decoration: none }
  .sheet svg { width: 135mm }
  .lead { display: grid; grid-template-columns: minmax(0, 1fr) 128mm; grid-template-rows: auto auto 1fr; column-gap: 4mm }
  .lead h3 { grid-column: 1 / 3 }
  .lead figure { grid-area: 2 / 2 / 4; margin: .4rem 0 0 }
  .lead .facts { display: block; margin: 0 }
  .lead dd { margin-bottom: .4rem }
  td { padding-block: .1rem }
  .finding { margin-bottom: 1.2rem }
}
`;
