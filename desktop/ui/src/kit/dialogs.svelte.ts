/** The one dialog that is open. It is mounted afresh each time, so it remembers nothing. */

import type { Component } from "svelte";

class Dialogs {
  current = $state.raw<{ component: Component; props: object }>();

  open<Props extends object>(component: Component<Props>, props: NoInfer<Props>): void {
    this.current = { component: component as Component, props };
  }

  close = (): void => {
    this.current = undefined;
  };
}

export const dialogs = new Dialogs();
