/** The built worker, which package.json's `imports` names `#bundle`. */

export interface ExecutionContext {
  waitUntil(work: Promise<unknown>): void;
}

export default class Worker {
  constructor(context: ExecutionContext, env: object);
  fetch(request: Request): Promise<Response>;
  scheduled(controller: unknown): Promise<void>;
}

export interface DurableObjectState {
  storage: { setAlarm(time: Date | number): Promise<void> };
}

export class Feed {
  constructor(state: DurableObjectState, env: object);
  fetch(request: Request): Promise<Response>;
}
