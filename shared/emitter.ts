/** One typed event, with no dependence on Node or the DOM. */
export class Emitter<Payload = void> {
  readonly #listeners = new Set<(payload: Payload) => void>();

  /** Returns the function that stops listening. */
  listen(listener: (payload: Payload) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  emit(payload: Payload): void {
    for (const listener of [...this.#listeners]) listener(payload);
  }
}
