interface Rows {
  readonly t: Float64Array;
  readonly signals: Readonly<Record<string, Float64Array | undefined>>;
}

/** The rows that `keeps` accepts. It is given all the values of a row, and the row's index. */
export function rowsWhere<Table extends Rows>(table: Table, keeps: (values: number[], row: number) => boolean): Table {
  const { t } = table;
  const signals = Object.entries(table.signals).flatMap(([id, values]) =>
    values ? [{ id, values, width: values.length / t.length }] : [],
  );
  const rowOf = ({ values, width }: (typeof signals)[number], row: number): number[] => [
    ...values.subarray(row * width, (row + 1) * width),
  ];
  const kept = [...t.keys()].filter((row) =>
    keeps(
      signals.flatMap((signal) => rowOf(signal, row)),
      row,
    ),
  );
  return {
    ...table,
    t: Float64Array.from(kept, (row) => t[row]),
    signals: Object.fromEntries(
      signals.map((signal) => [signal.id, Float64Array.from(kept.flatMap((row) => rowOf(signal, row)))]),
    ),
  };
}
