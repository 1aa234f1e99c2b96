/** Cloudflare's e-mail service, behind the binding that the worker is given from outside. */

import { MAILBOX_URL } from "../worker/protocol.ts";
import type { Network } from "./network.ts";

export interface SentMail {
  from: { name: string; email: string };
  replyTo?: string;
  to: string;
  subject: string;
  text: string;
}

export class Mailbox {
  readonly received: SentMail[] = [];
  /** On the free plan, mail goes only to addresses that have been verified. */
  verifiedOnly?: string[];

  constructor(network: Network) {
    network.serve(new URL(MAILBOX_URL).origin, async (request) => {
      const mail = (await request.json()) as SentMail;
      if (/[\r\n]/.test(mail.subject + mail.from.name))
        return new Response("A header holds a line break", { status: 400 });
      if (this.verifiedOnly?.includes(mail.to) === false)
        return new Response(`The destination ${mail.to} is not verified`, { status: 400 });
      this.received.push(mail);
      return new Response();
    });
  }
}
