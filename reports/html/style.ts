export const STYLE = `
:root { --pass: #1a7f37; --fail: #c62828; --inconclusive: #9a6700; --skipped: #6e7781; --rule: #d8dee4; }
body { margin: 0; font: 15px/1.45 system-ui, sans-serif; color: #1f2328; background: #fff; }
header, main, footer { padding: 16px max(16px, calc(50% - 560px)); }
header { color: #fff; }
header h1, header p { margin: 2px 0; }
footer, .note, .time { color: #57606a; font-size: 13px; }
h2 { margin: 32px 0 8px; font-size: 19px; }
a { color: #0550ae; }
code, pre { font: 13px ui-monospace, monospace; overflow-wrap: anywhere; }
pre { padding: 8px; background: #f6f8fa; white-space: pre-wrap; }
.pass { background: var(--pass); } .fail { background: var(--fail); }
.inconclusive { background: var(--inconclusive); } .skipped { background: var(--skipped); }
.badge { display: inline-block; flex: none; min-width: 36px; padding: 1px 7px; border-radius: 4px; color: #fff; font-size: 12px; text-align: center; }
.badge.outcome { min-width: 76px; border: 1px solid; color: var(--skipped); }
.badge.reproduced { color: var(--pass); } .badge.corrected { color: var(--inconclusive); } .badge.refuted { color: #8250df; }
h3 { margin: 24px 0 0; font-size: 17px; }
.findings li { display: flex; gap: 10px; align-items: baseline; margin: 5px 0; }
.attention, .criteria, .findings { padding: 0; list-style: none; }
.attention li { margin: 8px 0; }
.criteria li { margin: 2px 0; }
.message { white-space: pre-wrap; overflow-wrap: anywhere; }
details { border-top: 1px solid var(--rule); }
details[open] { padding-bottom: 16px; }
summary { display: flex; gap: 10px; align-items: baseline; padding: 5px 0; cursor: pointer; }
summary::before { content: '▸'; color: #57606a; }
details[open] > summary::before { content: '▾'; }
summary code { flex: 1; }
.time { min-width: 56px; text-align: right; }
.order, .numbers { font-size: 13px; font-variant-numeric: tabular-nums; }
.figures { display: flex; flex-wrap: wrap; gap: 8px 14px; }
figure { display: flex; flex-direction: column; justify-content: space-between; margin: 0; max-width: min-content; }
figcaption { min-height: 20px; font-size: 12px; }
figcaption span { display: inline-block; margin-left: 6px; }
figcaption i { display: inline-block; width: 9px; height: 9px; margin-right: 4px; border-radius: 50%; }
.plot { display: block; overflow: visible; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; }
.overview td { padding: 3px 14px 3px 0; }
.numbers { margin: 8px 0; }
.numbers caption { font-weight: 600; text-align: left; }
.numbers th, .numbers td { padding: 1px 0 1px 18px; text-align: right; white-space: nowrap; }
.numbers th { border-bottom: 1px solid var(--rule); font-weight: 500; }
.badge.regression { background: var(--fail); } .badge.improvement { background: var(--pass); } .badge.note { background: var(--skipped); }
.changes { width: 100%; margin-bottom: 16px; font-variant-numeric: tabular-nums; }
.changes th, .changes td { padding: 5px 14px 5px 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: baseline; }
.changes th { font-weight: 500; }
.changes td:first-child { width: 96px; }
.changes :is(th, td):nth-child(n + 4) { text-align: right; white-space: nowrap; }
#trend { margin-bottom: 24px; }
summary .name { flex: 1; }
.strip i { display: inline-block; width: 17px; margin-left: 2px; border-radius: 3px; color: #fff; font: 12px/17px system-ui, sans-serif; text-align: center; }
.strip .absent { background: var(--rule); color: #57606a; }
.bar { width: 300px; }
.bar i { display: block; height: 10px; background: #0072b2; }
`;
