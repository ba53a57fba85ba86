import type { Feature } from "@planimeter/io";

/** A feature and where it starts, or an error whose message says where it is. A final error cannot be skipped. */
export type Row = { feature: Feature; line?: number } | { error: Error; isFinal?: boolean };
