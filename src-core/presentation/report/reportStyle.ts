import { DARK, LIGHT, type Palette } from '../plot/palette.ts';
import type { PlotColours } from '../plot/Plot.ts';

/** As variables, so that one picture serves a light screen, a dark one and paper. */
export const REPORT_COLOURS: PlotColours = {
  text: 'var(--text)',
  muted: 'var(--muted)',
  series: (index) => `var(--series-${index % LIGHT.series.length})`,
  stage: (index) => (index === 0 ? REPORT_COLOURS.muted : REPORT_COLOURS.series(index - 1)),
};

function variables({ colours, series }: Palette): string {
  const entries = [...Object.entries(colours), ...series.map((colour, i) => [`series-${i}`, colour])];
  return entries.map(([name, colour]) => `--${name}: ${colour};`).join(' ');
}

export const REPORT_STYLE = `
:root { color-scheme: light; ${variables(LIGHT)} }
@media screen and (prefers-color-scheme: dark) { :root { color-scheme: dark; ${variables(DARK)} } }
* { box-sizing: border-box; margin: 0; print-color-adjust: exact; }
body { padding: 32px 16px; background: var(--background); color: var(--text); overflow-wrap: anywhere;
  font: 14px/1.5 Inter, system-ui, -apple-system, Roboto, Helvetica, Arial, sans-serif; }
main { max-width: 994px; margin: auto; padding: 48px 56px 32px; border: 1px solid var(--border); border-radius: 8px;
  background: var(--surface); }
.good { --tone: var(--good); }
.warning { --tone: var(--warning); }
.bad { --tone: var(--bad); }
.plain { --tone: var(--series-0); }

.eyebrow { color: var(--accent); font-size: 12px; font-weight: 600; letter-spacing: 0.08em; text-transform: uppercase; }
h1 { margin: 4px 0 2px; font-size: 28px; font-weight: 650; letter-spacing: -0.015em; line-height: 1.2; }
h2 { margin: 40px 0 12px; padding-bottom: 6px; border-bottom: 1.5px solid var(--text); font-size: 17px; }
h3 { margin: 22px 0 4px; font-size: 14px; }
h2, h3 { break-after: avoid; font-weight: 650; }
.byline, .caption, footer { color: var(--muted); }
.caption, footer { font-size: 12px; }
.caption { margin: 8px 0; }
small { color: var(--muted); font-size: 11px; }
.prose { margin-top: 12px; white-space: pre-line; }
footer { margin-top: 40px; padding-top: 12px; border-top: 1px solid var(--border); }

.verdict { display: flex; gap: 12px; margin: 24px 0 16px; padding: 14px 16px; border-radius: 6px;
  background: color-mix(in srgb, var(--tone) 9%, transparent); }
.verdict p { font-size: 17px; font-weight: 600; line-height: 24px; }
.verdict p::first-letter { text-transform: uppercase; }
.verdict ul { margin-top: 6px; padding-left: 18px; }
.mark { display: inline-grid; flex: none; place-items: center; width: 1.45em; height: 1.45em; margin-right: 8px;
  border-radius: 50%; background: var(--tone); color: var(--surface); font-size: 11px; font-weight: 700; line-height: 1; }
.marked { display: flex; align-items: baseline; }
.marked.bound { padding-left: 24px; }
.verdict .mark { width: 24px; height: 24px; margin: 0; font-size: 14px; }

.tiles { display: flex; flex-wrap: wrap; border: 1px solid var(--border); border-radius: 6px; break-inside: avoid; }
.tiles div { flex: 1 1 auto; padding: 12px; }
.tiles div + div { border-left: 1px solid var(--border); }
.tiles dt, .tiles .detail { color: var(--muted); font-size: 12px; font-weight: 400; }
.tiles dd { font-size: 19px; font-weight: 600; white-space: nowrap; }
.facts { columns: 2 340px; column-gap: 40px; font-size: 13px; }
.facts div { display: flex; justify-content: space-between; gap: 16px; padding: 4px 0; break-inside: avoid;
  border-bottom: 1px solid var(--grid); }
.facts dt { flex: none; max-width: 72%; color: var(--muted); }
.facts dd { text-align: right; }
:is(.facts, .scroll, .plots, .prose) + .scroll { margin-top: 16px; }
.settings b { font-weight: 600; }
.settings dd { white-space: pre-line; }
.settings td:first-child { color: var(--muted); }
.settings th b { color: var(--text); }
.settings .detail { display: inline-block; margin-right: 10px; }
.columns { columns: 2 340px; column-gap: 40px; }
.columns .scroll { margin: 0 0 12px; break-inside: avoid; }
.columns :is(th, td):not(:first-child) { width: 21%; }
.differences td:first-child { width: 52%; }

.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; overflow-wrap: break-word; }
th { color: var(--muted); font-size: 12px; font-weight: 500; vertical-align: bottom; }
th, td { padding: 5px 8px; border-bottom: 1px solid var(--grid); text-align: left; }
th { border-color: var(--border); }
tr { break-inside: avoid; }
:is(th, td):first-child { padding-left: 0; }
:is(th, td):last-child { padding-right: 0; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
.meter { display: inline-flex; align-items: center; justify-content: space-between; width: 210px; }
.meter span { width: 150px; height: 6px; overflow: hidden; border-radius: 3px; background: var(--raised); }
.meter i { display: block; height: 100%; background: var(--tone); }
summary { margin-top: 20px; color: var(--accent); cursor: pointer; }
pre { margin-top: 8px; padding: 12px; border-radius: 6px; background: var(--background); font-size: 11.5px;
  white-space: pre-wrap; }

.plots { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 14px 0; margin-top: 16px; }
figure { width: 100%; break-inside: avoid; }
figure.narrow { width: 48.6%; }
figcaption { display: flex; align-items: baseline; gap: 0 8px; margin-bottom: 6px; color: var(--muted); font-size: 12px; }
figcaption > :not(.legend) { flex: none; }
figcaption b { color: var(--text); font-size: 13px; font-weight: 600; }
.legend { display: flex; flex: 1; flex-wrap: wrap; justify-content: flex-end; gap: 0 12px; }
.swatch, .role, .area { display: inline-block; width: 14px; height: 3px; margin-right: 5px; vertical-align: middle; }
.swatch { border-radius: 2px; }
.area { height: 10px; }
.role { border-top: 2px dashed; }
.role.faint { border-top-style: solid; opacity: 0.4; }
svg { display: block; width: 100%; overflow: visible; fill: none; }
svg text { fill: var(--muted); font-size: 11px; }
svg .over { paint-order: stroke; stroke: var(--surface); stroke-width: 3px; stroke-linejoin: round; font-size: 10.5px; }
.grid { stroke: var(--grid); }
.axis { stroke: var(--border); }
.shade { fill: var(--muted); opacity: 0.09; }
.required { fill: var(--accent); background: var(--accent); opacity: 0.2; }
.required-top { stroke: var(--accent); stroke-width: 1.5; }
.marker { stroke: var(--muted); stroke-dasharray: 1 3; }
.curve { stroke-width: 1.6; stroke-linejoin: round; stroke-linecap: round; }
.curve.faint { stroke-width: 1; opacity: 0.4; }
.limit path { stroke: var(--bad); stroke-dasharray: 6 3; opacity: 0.8; }
.limit text { fill: var(--bad); }
.limit.soft path { stroke: var(--muted); stroke-dasharray: 2 3; }
.limit.soft text { fill: var(--muted); }

@media screen and (max-width: 720px) {
  body { padding: 0; }
  main { padding: 24px 16px; border: 0; }
  figure.narrow { width: 100%; }
}
@page { margin: 16mm 14mm; }
@media print {
  body { padding: 0; background: none; zoom: 0.78; }
  main { max-width: none; padding: 0; border: 0; }
  details:not([open]) { display: none; }
}
`;
