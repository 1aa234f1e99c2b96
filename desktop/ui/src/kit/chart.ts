/** What a bar chart shows, and its scale. */

export interface Part {
  /** Below zero it hangs under the axis. */
  value: number;
  /** Its place in the chart's legend, if there is one. */
  series?: number;
}

export interface Bar {
  label: string;
  /** All its figures in words, for a pointer and for screen readers. */
  description: string;
  parts: Part[];
}

/** The heights of the grid's lines, from the top: round numbers that take in every bar, and zero. */
export function gridLines(bars: Bar[], areWhole: boolean): number[] {
  const reach = (sign: number) =>
    Math.max(
      0,
      ...bars.map(({ parts }) => parts.reduce((sum, it) => sum + Math.max(0, sign * it.value), 0)),
    );
  const [up, down] = [reach(1), reach(-1)];
  const least = Math.max((up + down) / 4, areWhole ? 1 : 0) || 1;
  const magnitude = 10 ** Math.floor(Math.log10(least));
  const factors = areWhole ? [1, 2, 4, 5] : [1, 2, 2.5, 4, 5];
  const step = magnitude * (factors.find((factor) => factor * magnitude >= least) ?? 10);
  const [above, below] = [Math.max(1, Math.ceil(up / step)), Math.ceil(down / step)];
  return Array.from({ length: above + below + 1 }, (_, line) => (above - line) * step);
}
