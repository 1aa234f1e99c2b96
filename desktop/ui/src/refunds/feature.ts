import type { Feature } from "../shell/feature.ts";
import { links } from "../shell/links.ts";

export default {
  alertLinks: { refund_unclear: (payment): string => links.payment(payment) },
} satisfies Feature;
