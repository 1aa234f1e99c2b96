/** The parts of workerd and of PayPal's events that the two references use. */

export interface Statement {
  bind(...values: (string | number | null)[]): Statement;
  first<Row>(): Promise<Row | null>;
  run(): Promise<unknown>;
}

export interface Env {
  DB: { prepare(sql: string): Statement; batch(statements: Statement[]): Promise<unknown> };
  ENCRYPTION_KEYS: string;
}

export interface PayPalEvent {
  id: string;
  event_type: string;
  resource: {
    id: string;
    create_time: string;
    plan_id?: string;
    custom_id?: string;
    custom?: string;
    billing_agreement_id?: string;
    amount?: { total: string; currency: string };
  };
}

export const SALE = "PAYMENT.SALE.COMPLETED";

export function lastSegment(request: Request): string {
  return request.url.slice(request.url.lastIndexOf("/") + 1);
}

export function aMonthAfter(time: string): string {
  const later = new Date(time);
  later.setUTCMonth(later.getUTCMonth() + 1);
  return later.toISOString();
}
