/** A chat room that all tabs of this browser share. */
export class Room {
  readonly #channel: BroadcastChannel;
  readonly #author: string;

  constructor(name: string, author: string) {
    this.#channel = new BroadcastChannel(name);
    this.#author = author;
  }

  /** Sends a message to the other tabs, and returns it. */
  send(text: string): string {
    const message = `${this.#author}: ${text}`;
    this.#channel.postMessage(message);
    return message;
  }

  /** Returns a function that stops the listener. */
  listen(listener: (message: string) => void): () => void {
    const onMessage = ({ data }: MessageEvent<string>): void => listener(data);
    this.#channel.addEventListener('message', onMessage);
    return () => this.#channel.removeEventListener('message', onMessage);
  }

  close(): void {
    this.#channel.close();
  }
}
