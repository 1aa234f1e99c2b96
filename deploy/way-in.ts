/** Says how the owner gets into the console of a worker that has just been deployed. */

import type { Account } from "./cloudflare.ts";
import type { Secrets } from "./secrets.ts";
import type { Settings } from "./settings.ts";

export async function wayIn(
  account: Account,
  url: string,
  { variables }: Settings,
  { MASTER_KEY: masterKey }: Secrets,
  { operator }: { operator?: string },
): Promise<string> {
  if (variables.SIGN_IN_PROVIDERS) return `Sign in at ${url}/admin.`;
  const setUp = `set up sign-in (docs/sign-in.md), and deploy again. The redirect URI for Google is
    ${url}/api/v1/auth/callback/google`;
  if (operator === undefined)
    return `Run this again with --operator YOUR-ADDRESS for a link to the console. Or ${setUp}`;
  if (masterKey === undefined)
    return `A link to the console needs the master key: pass its file with --secrets. Or ${setUp}`;
  const { status, body } = await account.ask(`${url}/api/v1/admin/first-operator-links`, {
    method: "POST",
    headers: { authorization: `Bearer ${masterKey}` },
    body: JSON.stringify({ email: operator }),
  });
  if (status !== 201)
    return `The worker made no link to the console, and answered ${status}: ${body}`;
  return `Open the console within ten minutes. This link works once:
    ${(JSON.parse(body) as { url: string }).url}
  - For colleagues, and for good, ${setUp}`;
}
