/** The API has a commission rate as a share with up to eight places. People say it in per cent. */

export const percentOf = (rate: string): string => String(Number((Number(rate) * 100).toFixed(6)));
export const rateOf = (percent: string): string => (Number(percent) / 100).toFixed(8);
