import type { Component } from 'svelte';
import Lazy from './Lazy.svelte';

/**
 * Stands for a component whose code is loaded when it is first shown, so that launch does not pay for it. Call it
 * at a module's top level: the component is then kept, and later visits draw at once and miss no key.
 */
export function lazy<Props extends object>(
  load: () => Promise<{ default: Component<Props> }>,
): Component<Props> {
  let view: Component<Props> | undefined = $state.raw();
  return (internals, props) => {
    void load().then((loaded) => (view = loaded.default));
    return Lazy(internals, {
      props,
      get view() {
        return view;
      },
    });
  };
}
