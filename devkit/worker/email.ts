/** Stands in for Cloudflare's e-mail binding inside workerd, and posts each mail to the mailbox. */

import { MAILBOX_URL } from "./protocol.ts";

export const EMAIL = {
  async send(mail: object): Promise<{ messageId: string }> {
    const answer = await fetch(MAILBOX_URL, { method: "POST", body: JSON.stringify(mail) });
    if (!answer.ok) throw new Error(await answer.text());
    return { messageId: crypto.randomUUID() };
  },
};
