// The dialog in front of the window, asked for as a promise.

import type { Component } from 'svelte';

/** A dialog calls `close` with its answer, or with nothing when it is dismissed. */
export interface Closable<Answer> {
  close: (answer?: Answer) => void;
}

class Dialogs {
  current: { view: Component<object>; props: object } | undefined = $state.raw();

  ask<Answer, Props extends object>(
    view: Component<Props & Closable<Answer>>,
    props: Props,
  ): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const close = (answer?: Answer): void => {
        this.current = undefined;
        resolve(answer);
      };
      this.current = { view: view as unknown as Component<object>, props: { ...props, close } };
    });
  }
}

export const dialogs = new Dialogs();
