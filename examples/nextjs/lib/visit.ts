/** What one render has shown. It is logged when the render's scope is disposed. */
export class Visit {
  readonly id = crypto.randomUUID();
  readonly parts: string[] = [];

  [Symbol.dispose](): void {
    console.log(`Visit ${this.id} saw ${this.parts.join(' and ')}`);
  }
}
