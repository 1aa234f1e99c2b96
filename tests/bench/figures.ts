/** What the benchmarks report, and the arithmetic that they share. */

export interface Figure {
  /** Its name in `--json`. */
  key: string;
  value: number;
  label: string;
  atLeast?: number;
  atMost?: number;
}

export const MEGABYTE = 1_000_000;

export function percentile(samples: number[], share: number): number {
  const value = samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1];
  if (value === undefined) throw new Error("There are no samples");
  return value;
}

export const median = (samples: number[]): number => percentile(samples, 0.5);

/** Runs each contender once a turn, a different one first each time, so that drift favours none. */
export async function inTurns<Name extends string, Sample>(
  turns: number,
  contenders: Record<Name, () => Promise<Sample>>,
): Promise<Record<Name, Sample[]>> {
  const names = Object.keys(contenders) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]]));
  for (let turn = 0; turn < turns; turn += 1) {
    const first = turn % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      samples[name]?.push(await contenders[name]());
    }
  }
  return samples as Record<Name, Sample[]>;
}

/** The median of each turn's ratio, in which a slow moment of the machine cancels out. */
export function medianRatio(over: number[], under: number[]): number {
  return median(over.map((value, turn) => value / (under[turn] ?? NaN)));
}

export async function millisecondsOf(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

export const rounded = (value: number): number => Number(value.toPrecision(3));

export function toLine({ value, label, atLeast, atMost }: Figure): string {
  const isMet = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bound = atLeast === undefined ? `at most ${String(atMost)}` : `at least ${atLeast}`;
  const target =
    (atLeast ?? atMost) === undefined ? "" : ` (${bound}: ${isMet ? "met" : "MISSED"})`;
  return `${rounded(value).toLocaleString("en").padStart(10)}  ${label}${target}`;
}
