// Verdicts are blue, vermilion and amber, after Okabe and Ito, and each has its word or sign too.
export const STYLE = `
:root { color-scheme: light dark; --pass: #0b63a5; --fail: #c2410c; --inconclusive: #856404; --skipped: #636c76;
  --paper: #fff; --ink: #1f2328; --faint: #57606a; --rule: #d8dee4; --shade: #f3f5f7; --link: #0550ae;
  --agreed: #0b63a5; --mended: #856404; --refuted: #8250df; --wrong: #c2410c; }
@media screen and (prefers-color-scheme: dark) {
  :root { --paper: #12161c; --ink: #e3e8ee; --faint: #9da7b3; --rule: #343c47; --shade: #1d232c; --link: #79b8ff;
    --agreed: #79b8ff; --mended: #e3b341; --refuted: #c7a4ff; --wrong: #ff9668; }
}
* { box-sizing: border-box; }
[hidden], .filtered .digest { display: none !important; }
html { scroll-padding-top: 56px; }
body { margin: 0; font: 15px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
header, main, footer, nav, form { padding: 12px max(14px, calc(50% - 560px)); }
main { padding-top: 0; }
header { color: #fff; }
header h1, header p { margin: 2px 0; }
form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 6px 8px; align-items: center; padding-block: 8px; border-bottom: 1px solid var(--rule); background: var(--paper); }
input, select, button { min-width: 0; padding: 3px 8px; border: 1px solid var(--faint); border-radius: 4px; font: inherit; color: inherit; background: var(--paper); }
input { flex: 1 1 200px; }
select { flex: 0 1 160px; }
button { margin-left: 8px; padding: 0 6px; border-color: var(--rule); font: 12px/20px system-ui, sans-serif; color: var(--faint); cursor: pointer; white-space: nowrap; }
button.done::after { content: ' ✓'; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px; }
nav { display: flex; flex-wrap: wrap; gap: 6px 18px; padding-bottom: 0; font-size: 13px; }
nav a, a.badge { text-decoration: none; }
footer, .note, .time, .link, output { color: var(--faint); font-size: 13px; }
footer { margin-top: 24px; border-top: 1px solid var(--rule); }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 14px; }
dd { margin: 0; }
h2 { margin: 28px 0 6px; font-size: 19px; }
h3 { flex: 1 1 300px; margin: 0; font-size: 15px; }
.reading { max-width: 80ch; margin-top: 0; }
a { color: var(--link); }
code, pre { font: 13px ui-monospace, monospace; }
pre { padding: 8px; background: var(--shade); white-space: pre-wrap; }
.replay { display: flex; align-items: center; }
.replay pre { flex: 1; margin: 4px 0; }
.pass { background: var(--pass); } .fail { background: var(--fail); }
.inconclusive { background: var(--inconclusive); } .skipped { background: var(--skipped); }
.badge { display: inline-block; flex: none; min-width: 42px; padding: 1px 7px; border-radius: 4px; color: #fff; font-size: 12px; text-align: center; white-space: nowrap; }
.badge.outcome { min-width: 100px; border: 1px solid; color: var(--faint); }
.badge.reproduced { color: var(--agreed); } .badge.corrected { color: var(--mended); } .badge.refuted { color: var(--refuted); }
.findings li { display: flex; gap: 10px; align-items: baseline; margin: 5px 0; }
.attention, .criteria, .findings { padding: 0; list-style: none; }
.attention > li { margin: 12px 0; padding-left: 12px; border-left: 3px solid var(--rule); }
.attention p, .attention ul { margin: 4px 0; }
.attention details { border: 0; } .attention summary { padding: 0; font-size: 13px; color: var(--faint); }
.criteria li { margin: 2px 0; }
.message { white-space: pre-wrap; }
.link { float: right; margin-left: 12px; }
details { border-top: 1px solid var(--rule); }
details[open] { padding-bottom: 16px; }
.paper > :not(summary) { margin-left: 18px; }
summary { display: flex; flex-wrap: wrap; gap: 2px 10px; align-items: baseline; padding: 5px 0; cursor: pointer; }
summary::before { content: '▸'; color: var(--faint); }
details[open] > summary::before { content: '▾'; }
summary code, summary .name { flex: 1 1 220px; }
.time { min-width: 56px; text-align: right; white-space: nowrap; }
.order, .numbers { font-size: 13px; font-variant-numeric: tabular-nums; }
.figures { display: flex; flex-wrap: wrap; gap: 8px 14px; }
figure { display: flex; flex-direction: column; margin: 0; width: min-content; max-width: 100%; overflow-x: auto; padding-right: 4px; }
figure button { align-self: end; }
figcaption { flex: 1; min-height: 20px; font-size: 12px; overflow-wrap: break-word; }
figcaption span { display: inline-block; margin-left: 6px; }
figcaption i { display: inline-block; width: 9px; height: 9px; margin-right: 4px; border-radius: 50%; }
.plot { display: block; flex: none; overflow: visible; outline-offset: -2px; }
#tip { position: fixed; z-index: 2; padding: 2px 8px; border-radius: 4px; font-size: 12px; color: var(--paper); background: var(--ink); pointer-events: none; }
.scroll { overflow-x: auto; overflow-wrap: normal; }
table { border-collapse: collapse; }
.overview td { padding: 3px 14px 3px 0; }
.solvers { margin-bottom: 8px; font-size: 12px; }
.solvers th, .solvers td { padding: 3px 6px; border-bottom: 1px solid var(--rule); font-weight: 500; text-align: center; }
.solvers tr > :first-child { padding-left: 0; text-align: left; white-space: nowrap; }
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
.strip i { display: inline-block; width: 17px; margin-left: 2px; border-radius: 3px; color: #fff; font: 12px/17px system-ui, sans-serif; text-align: center; }
.strip .absent { background: var(--rule); color: var(--faint); }
.bar { width: 25%; }
.bar i { display: block; height: 10px; background: var(--pass); }
@media (max-width: 600px) {
  form { position: static; }
  .paper > :not(summary) { margin-left: 0; }
  .findings li { display: block; }
  .findings .badge { margin-right: 6px; }
}
@media print {
  form, nav, button, .link, #tip, summary::before { display: none !important; }
  body { font-size: 12px; print-color-adjust: exact; }
  .paper + .paper { break-before: page; }
  figure, tr, .attention > li { break-inside: avoid; }
  h2, summary { break-after: avoid; }
  .scroll, figure { overflow: visible; }
  .numbers, .solvers, .matrix { font-size: 10px; }
  .numbers th, .numbers td { padding-left: 8px; white-space: normal; }
}
`;
