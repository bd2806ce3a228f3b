/** A heading that takes a line of its own above the row at `index`. */
export interface Section {
  index: number;
  label: string;
}

/** How a list's rows fall on lines of equal height: several to a line, or one to a line among headings. */
export interface Layout {
  count: number;
  columns: number;
  /** Ascending. Only for a single column. */
  sections: readonly Section[];
}

export function lineOf({ columns, sections }: Layout, index: number): number {
  return Math.floor(index / columns) + sections.filter((section) => section.index <= index).length;
}

export const lineCountOf = (layout: Layout): number =>
  layout.count === 0 ? 0 : lineOf(layout, layout.count - 1) + 1;

/** The first row on that line or below it. */
export function indexAtLine({ count, columns, sections }: Layout, line: number): number {
  const headingsAbove = sections.filter((section, earlier) => section.index + earlier < line).length;
  return Math.min(count, (line - headingsAbove) * columns);
}
