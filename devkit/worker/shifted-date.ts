/** Lets the worker run in the past or the future. It must be imported before the bundle. */

const RealDate = Date;
let shift = 0;
const now = () => RealDate.now() + shift;

globalThis.Date = new Proxy(RealDate, {
  construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now()]) as Date,
  get: (target, key) => (key === "now" ? now : (Reflect.get(target, key) as unknown)),
});

export function shiftDate(milliseconds: number): void {
  shift = milliseconds;
}
