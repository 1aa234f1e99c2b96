/** Keeps the brand in the address and in every link, so that each tab stays in its own. */

import { untrack } from "svelte";

import { context } from "../api/context.svelte.ts";
import { toast } from "../kit/toasts.svelte.ts";
import { HOME, inBrand, isConsolePath, router } from "./router.svelte.ts";
import { routeAt } from "./screens.ts";
import { session } from "./session.svelte.ts";

/** Call it as the shell starts, before any page does. */
export function keepBrandInAddress(): void {
  $effect.pre(() => {
    const named = router.get("brand");
    const isReached = session.brands.some(({ id }) => String(id) === named);
    untrack(() => {
      if (isReached) session.chooseBrand(Number(named));
      router.brand = context.brandId;
      if (!named) router.replace(inBrand(router.address, router.brand));
      else if (!isReached && session.brands.length > 0) leaveUnreachedBrand();
    });
  });

  $effect(() => nameBrandInLinks(context.brandId));

  $effect(() => () => (router.brand = undefined));
}

/** Its ids and filters would mean something else in another brand, so they stay behind. */
function leaveUnreachedBrand(): void {
  router.replace(inBrand(routeAt(router.path)?.screen.path ?? HOME, router.brand));
  const name = session.brandNames([context.brandId]);
  toast(`That address is of a brand that you cannot reach. This is ${name}.`, "warning");
}

const rewritten = new WeakMap<Element, { plain: string; branded: string }>();

/** Pages write plain links. A new tab, or a copied link, has only the address to go by. */
function nameBrandInLinks(brand: number): () => void {
  function rewrite() {
    for (const link of document.querySelectorAll("a[href^='/admin']")) {
      const href = link.getAttribute("href") ?? "";
      if (!isConsolePath(href)) continue;
      const earlier = rewritten.get(link);
      const plain = earlier?.branded === href ? earlier.plain : href;
      const branded = inBrand(plain, brand);
      rewritten.set(link, { plain, branded });
      if (branded !== href) link.setAttribute("href", branded);
    }
  }

  const observer = new MutationObserver(rewrite);
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["href"] });
  rewrite();
  return () => {
    observer.disconnect();
  };
}
