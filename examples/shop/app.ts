/** A game's server, cut down to what Bursar touches: it sells a plan and gates a feature. */

const PLAN = "galactic_citizen";

/** Calls Bursar's API with the app's key. */
export type CallBursar = (method: string, path: string, body?: object) => Promise<Response>;

export function createApp(bursar: CallBursar): (request: Request) => Promise<Response> {
  async function ask<T>(method: string, path: string, body?: object): Promise<T> {
    const response = await bursar(method, `/api/v1${path}`, body);
    if (!response.ok) throw new Error(`Bursar said: ${await response.text()}`);
    return (await response.json()) as T;
  }

  return async (request) => {
    const url = new URL(request.url);
    // Your own sign-in goes here. Never take the player from the request in a real app.
    const player = url.searchParams.get("player") ?? "guest";
    const query = new URLSearchParams({ player }).toString();

    if (request.method === "POST" && url.pathname === "/buy") {
      const provider = new URLSearchParams(await request.text()).get("provider");
      const return_url = `${url.origin}/thanks?${query}`;
      const checkout = await ask<{ url: string }>("POST", "/checkouts", {
        player,
        plan: PLAN,
        provider,
        return_url,
      });
      return Response.redirect(checkout.url, 303);
    }

    if (url.pathname === "/thanks") {
      // The player can be back before the provider's webhook is in, so have Bursar ask.
      const { items } = await ask<{ items: { id: string }[] }>(
        "GET",
        `/checkouts?limit=1&${query}`,
      );
      for (const { id } of items) await ask("POST", `/checkouts/${id}/check`);
      return Response.redirect(`${url.origin}/?${query}`, 303);
    }

    const { active } = await ask<{ active: boolean }>(
      "GET",
      `/entitlements/${encodeURIComponent(player)}`,
    );
    if (active) return page(200, "<h1>The hangar is open.</h1>");
    return page(
      402,
      `<h1>The hangar is for citizens.</h1>
       <form method="post" action="/buy?${query}">
         <button name="provider" value="paypal">Subscribe with PayPal</button>
         <button name="provider" value="btcpay">Pay a month in bitcoin</button>
       </form>`,
    );
  };
}

function page(status: number, content: string): Response {
  const html = `<!doctype html><html lang="en"><title>Hangar</title>${content}`;
  return new Response(html, { status, headers: { "content-type": "text/html; charset=utf-8" } });
}
