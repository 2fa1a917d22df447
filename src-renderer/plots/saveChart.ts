import type { EChartsOption } from 'echarts';
import { csvLines, type CsvCell } from '../../src-core/writers/writeCsv.ts';
import { themeColours } from '../stores/colours.ts';
import type { MenuItem } from '../ui/MenuItem.ts';
import { useFilePicker } from '../files/useFilePicker.ts';
import { chartTheme } from './chartTheme.ts';
import { init } from './echarts.ts';

export interface Picture {
  readonly option: EChartsOption;
  readonly width: number;
  readonly height: number;
}

export interface Table {
  readonly header: readonly string[];
  readonly rows: Iterable<readonly CsvCell[]>;
}

const onSurface = (option: EChartsOption): EChartsOption => ({
  ...option,
  backgroundColor: themeColours().surface,
});

function toSvg({ option, width, height }: Picture): Uint8Array {
  const chart = init(null, chartTheme(), { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption(onSurface(option));
    return new TextEncoder().encode(chart.renderToSVGString());
  } finally {
    chart.dispose();
  }
}

async function toPng({ option, width, height }: Picture): Promise<Uint8Array> {
  const chart = init(document.createElement('div'), chartTheme(), { width, height, devicePixelRatio: 2 });
  try {
    chart.setOption(onSurface(option));
    const blob = await new Promise<Blob | null>((resolve) => chart.renderToCanvas({ pixelRatio: 2 }).toBlob(resolve));
    if (!blob) throw new Error('The picture is too large to save as PNG.');
    return new Uint8Array(await blob.arrayBuffer());
  } finally {
    chart.dispose();
  }
}

function saveItem(name: string, extension: string, make: () => Uint8Array | Promise<Uint8Array>): MenuItem {
  const stem =
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'plot';
  return {
    label: `Save as ${extension.toUpperCase()}…`,
    run: async () => useFilePicker().saveBytes(`${stem}.${extension}`, await make()),
  };
}

export function saveTableItem(name: string, table: () => Table): MenuItem {
  return saveItem(name, 'csv', async () => {
    const { header, rows } = table();
    // By way of a blob, since a long table does not fit in one string.
    return new Uint8Array(await new Blob([...csvLines(header, rows)]).arrayBuffer());
  });
}

/** The menu items that save a chart. Picture and table are made only when asked for. */
export function saveChartItems(name: string, picture: () => Picture, table?: () => Table): MenuItem[] {
  return [
    saveItem(name, 'png', () => toPng(picture())),
    saveItem(name, 'svg', () => toSvg(picture())),
    ...(table ? [saveTableItem(name, table)] : []),
  ];
}
