/** GitHub's OAuth and the two calls of its API that say who signed in. */

import { createHash, randomUUID } from "node:crypto";

import type { Network } from "./network.ts";
import type { Account } from "./openid/accounts.ts";
import { CLIENT } from "./openid/index.ts";

export class GitHub {
  readonly name = "github";
  readonly #accounts = new Map<string, Account>();
  readonly #codes = new Map<string, { subject: string; request: URLSearchParams }>();
  readonly #tokens = new Map<string, string>();

  constructor(network: Network) {
    network.serve("https://github.com", (request) => this.answer(request));
    network.serve("https://api.github.com", (request) => this.#api(request));
  }

  /** Its subject is GitHub's number for it, and its name is its login. */
  register(account: Account): void {
    this.#accounts.set(account.subject, account);
  }

  async answer(request: Request): Promise<Response> {
    const { pathname, searchParams: query } = new URL(request.url);
    const form = new URLSearchParams(await request.text());
    if (pathname === "/login/oauth/access_token") {
      const grant = this.#redeem(form);
      // GitHub answers with a form unless JSON was asked for, and with 200 even to refuse.
      return request.headers.get("accept") === "application/json"
        ? Response.json(grant)
        : new Response(new URLSearchParams(grant));
    }
    if (pathname !== "/login/oauth/authorize" || query.get("client_id") !== CLIENT.id) {
      return new Response("Not Found", { status: 404 });
    }
    if (request.method === "GET") return new Response("Authorize Bursar");

    const code = randomUUID();
    this.#codes.set(code, { subject: form.get("subject") ?? "", request: query });
    const answer = new URLSearchParams({ code, state: query.get("state") ?? "" });
    return Response.redirect(`${query.get("redirect_uri") ?? ""}?${answer.toString()}`, 302);
  }

  #redeem(form: URLSearchParams): Record<string, string> {
    if (form.get("client_id") !== CLIENT.id || form.get("client_secret") !== CLIENT.secret) {
      return { error: "incorrect_client_credentials" };
    }
    const code = form.get("code") ?? "";
    const issued = this.#codes.get(code);
    this.#codes.delete(code);
    const verifier = form.get("code_verifier") ?? "";
    const challenge = createHash("sha256").update(verifier).digest("base64url");
    if (
      issued?.request.get("code_challenge") !== challenge ||
      issued.request.get("redirect_uri") !== form.get("redirect_uri")
    ) {
      return { error: "bad_verification_code" };
    }
    const token = `gho_${randomUUID()}`;
    this.#tokens.set(`Bearer ${token}`, issued.subject);
    return { access_token: token, token_type: "bearer", scope: "user:email" };
  }

  #api({ url, headers }: Request): Response {
    if (!headers.has("user-agent")) return new Response("User-Agent required", { status: 403 });
    const account = this.#accounts.get(this.#tokens.get(headers.get("authorization") ?? "") ?? "");
    if (!account) return Response.json({ message: "Bad credentials" }, { status: 401 });

    const { subject, name: login, email, emailVerified: verified = true } = account;
    switch (new URL(url).pathname) {
      case "/user":
        // The profile shows an address whether or not it was verified.
        return Response.json({ id: Number(subject), login, name: null, email });
      case "/user/emails":
        return Response.json([
          { email: `${subject}@users.noreply.github.com`, primary: false, verified: true },
          { email, primary: true, verified },
        ]);
      default:
        return Response.json({ message: "Not Found" }, { status: 404 });
    }
  }
}
