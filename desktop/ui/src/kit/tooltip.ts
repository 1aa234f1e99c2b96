import type { Attachment } from "svelte/attachments";
import { on } from "svelte/events";

const GAP = 6;

/** Shows `text` on hover and on focus. It floats, so that a scrolling table cannot clip it. */
export function tooltip(text: string | undefined): Attachment<HTMLElement> {
  return (anchor) => {
    if (!text) return;
    const tip = Object.assign(document.createElement("div"), {
      className: "tooltip",
      role: "tooltip",
      textContent: text,
    });
    const show = () => {
      (anchor.closest("dialog") ?? document.body).append(tip);
      const { left, top, bottom, width } = anchor.getBoundingClientRect();
      const centred = left + (width - tip.offsetWidth) / 2;
      const above = top - tip.offsetHeight - GAP;
      tip.style.left = `${Math.max(GAP, Math.min(centred, innerWidth - tip.offsetWidth - GAP))}px`;
      tip.style.top = `${above > GAP ? above : bottom + GAP}px`;
    };
    const hide = () => {
      tip.remove();
    };
    const stops = [
      ...["pointerenter", "focus"].map((event) => on(anchor, event, show)),
      ...["pointerleave", "blur", "keydown"].map((event) => on(anchor, event, hide)),
    ];
    return () => {
      hide();
      for (const stop of stops) stop();
    };
  };
}
