/** Discord's and Slack's incoming webhooks, each with one channel. */

import type { Clock } from "./clock.ts";
import type { Network } from "./network.ts";

export interface Post {
  /** As a reader sees it, with escapes undone. */
  text: string;
  links: string[];
  /** Whether it notifies anyone. */
  pings: boolean;
  /** The marks that take effect as formatting. */
  marks: string[];
}

abstract class Channel {
  abstract readonly name: string;
  /** The webhook's address, which never changes, so that kept data still has the right one. */
  readonly url: string;
  readonly posts: Post[] = [];
  onPost?: (post: Post) => void;
  isDeleted = false;
  /** How many posts it takes in a window of time. */
  limit = { posts: Infinity, seconds: 2 };
  readonly #clock: Clock;
  #window = { endsAt: 0, posts: 0 };

  constructor(network: Network, clock: Clock, url: string) {
    this.url = url;
    this.#clock = clock;
    network.serve(new URL(url).origin, (request) => this.#answer(request));
  }

  protected abstract unknownWebhook(): Response;
  protected abstract tooMany(seconds: number): Response;
  protected abstract receive(body: unknown, request: Request): Response;

  protected show(post: Post): void {
    this.posts.push(post);
    this.onPost?.(post);
  }

  async #answer(request: Request): Promise<Response> {
    if (this.isDeleted || request.url.split("?")[0] !== this.url) return this.unknownWebhook();
    const now = this.#clock.now().getTime();
    if (now >= this.#window.endsAt)
      this.#window = { endsAt: now + this.limit.seconds * 1000, posts: 0 };
    if (++this.#window.posts > this.limit.posts)
      return this.tooMany((this.#window.endsAt - now) / 1000);
    return this.receive(await request.json().catch(() => ({})), request);
  }
}

const LINK = /https?:\/\/\S+/g;

export class Discord extends Channel {
  readonly name = "Discord";

  constructor(network: Network, clock: Clock) {
    super(network, clock, "https://discord.com/api/webhooks/1000/simulated-discord-token");
  }

  protected unknownWebhook = () =>
    Response.json({ message: "Unknown Webhook", code: 10015 }, { status: 404 });

  protected tooMany = (retry_after: number) =>
    Response.json({ message: "You are being rate limited.", retry_after }, { status: 429 });

  protected receive(body: unknown, { url, headers }: Request): Response {
    if (!headers.get("user-agent")) return new Response("error code: 1010", { status: 403 });
    const { content = "", allowed_mentions } = body as {
      content?: string;
      allowed_mentions?: { parse?: string[] };
    };
    const isValid = content.length > 0 && content.length <= 2000;
    if (isValid) {
      const unescaped = content.replaceAll(/\\./g, "");
      const mayPing = allowed_mentions?.parse?.length !== 0;
      this.show({
        text: content.replaceAll(/\\(.)|\*\*|\u200b/g, "$1"),
        links: unescaped.match(LINK) ?? [],
        pings: mayPing && /@everyone|@here|<@/.test(content),
        marks: unescaped.replaceAll(LINK, "").match(/\*\*|[*_~`|[<]|^[>#-]/gm) ?? [],
      });
    }
    // Unless it is asked to wait, it reports success for a message that it then drops.
    if (new URL(url).searchParams.get("wait") !== "true")
      return new Response(null, { status: 204 });
    return isValid
      ? Response.json({ id: String(this.posts.length), content })
      : Response.json({ message: "Invalid Form Body", code: 50035 }, { status: 400 });
  }
}

interface TextObject {
  type: string;
  text: string;
}

export class Slack extends Channel {
  readonly name = "Slack";

  constructor(network: Network, clock: Clock) {
    super(network, clock, "https://hooks.slack.com/services/T0/B0/simulated-slack-token");
  }

  protected unknownWebhook = () => new Response("no_service", { status: 404 });

  protected tooMany = (seconds: number) =>
    new Response("rate_limited", {
      status: 429,
      headers: { "retry-after": String(Math.ceil(seconds)) },
    });

  protected receive(body: unknown): Response {
    const { text, blocks } = body as {
      text?: string;
      blocks?: { text?: TextObject; elements?: TextObject[] }[];
    };
    if (!text && !blocks) return new Response("no_text", { status: 400 });
    const objects = blocks?.flatMap((it) => it.elements ?? it.text ?? []) ?? [
      { type: "mrkdwn", text: text ?? "" },
    ];
    if (objects.some((it) => it.text.length === 0 || it.text.length > 3000))
      return new Response("invalid_blocks", { status: 400 });
    const marked = objects.flatMap((it) => (it.type === "mrkdwn" ? it.text : [])).join("\n");
    const decoded = (it: string) =>
      it.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
    this.show({
      text: decoded(objects.map((it) => it.text.replaceAll(/<([^|>]+)\|[^>]*>/g, "$1")).join("\n")),
      links: [...marked.matchAll(/<(https?:[^|>]+)/g)].map(([, link = ""]) => decoded(link)),
      // The text that stands in for the blocks can ping too.
      pings: /<[!@]/.test(`${marked} ${text}`),
      marks: marked.replaceAll(/<[^>]*>/g, "").match(/[*_~`]/g) ?? [],
    });
    return new Response("ok");
  }
}
