import { FONT_FAMILY, seriesColour, themeColours } from '../stores/colours.ts';

/** The window's colours and type, as an ECharts theme. */
export function chartTheme(): Record<string, unknown> {
  const colours = themeColours();
  const axis = {
    axisLine: { show: false, onZero: false, lineStyle: { color: colours.border } },
    axisTick: { show: false },
    axisLabel: { color: colours.muted, fontSize: 11, fontFamily: FONT_FAMILY, hideOverlap: true },
    nameTextStyle: { color: colours.muted, fontSize: 11, fontFamily: FONT_FAMILY },
    splitLine: { lineStyle: { color: colours.grid } },
  };
  return {
    animation: false,
    color: Array.from({ length: 8 }, (_, i) => seriesColour(i)),
    textStyle: { color: colours.text, fontFamily: FONT_FAMILY },
    title: { textStyle: { color: colours.text, fontSize: 13, fontWeight: 600 } },
    legend: { textStyle: { color: colours.text, fontSize: 11 }, inactiveColor: colours.border },
    tooltip: {
      // Drawn on the canvas, so that no name is ever read as HTML.
      renderMode: 'richText',
      confine: true,
      backgroundColor: colours.surface,
      borderColor: colours.border,
      textStyle: { color: colours.text, fontSize: 12, fontFamily: FONT_FAMILY },
    },
    valueAxis: axis,
    logAxis: axis,
    categoryAxis: { ...axis, splitLine: { show: false } },
  };
}
