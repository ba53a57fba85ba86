// Data in memory that all threads see. However large it is, it costs nothing to send again with every batch.
import { deserialize, serialize } from "node:v8";

/** A serialised `T`. */
export type Shared<T> = Uint8Array & { readonly holds?: T };

export function share<T>(value: T): Shared<T> {
  const bytes = serialize(value);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}

/** Typed arrays in the value may be views of the shared memory, and must only be read. */
export function valueIn<T>(shared: Shared<T>): T {
  return deserialize(shared);
}
