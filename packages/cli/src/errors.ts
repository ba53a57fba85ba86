import { type ErrorCode, GeometryError } from "@planimeter/core";

/** The command line itself is wrong. Exit 2. */
export class UsageError extends Error {}

/** The input or the output is at fault. The message already says where. Exit 1. */
export class DataError extends Error {}

/** A file cannot be read or written, which is no fault of any row. */
export class FileError extends DataError {}

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  ENOSPC: "the disk is full",
  ELOOP: "its links go round in a circle",
  EBADF: "it is not open",
  EROFS: "the file system is read-only",
};

/** Names the file in an error from the operating system. Any other error passes through. */
export function fileError(error: unknown, verb: "read" | "write" | "use", name: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return syscall && code ? new FileError(`cannot ${verb} ${name}: ${SYSTEM_REASONS[code] ?? message}`) : error;
}

/** Whoever was reading the output has had enough, as `head` does. Exit 0. */
export class ClosedPipe extends Error {}

/** The library gives advice as a program would follow it. Each pair is its words, and the command's. */
const ADVICE: Partial<Record<ErrorCode, [string, string]>> = {
  UNSUPPORTED_TYPE: ['curves: "linearize"', "--curves linearize"],
  RING_NOT_CLOSED: ["closeRings", "--close-rings"],
  SRID_MISMATCH: ["one of the geometries", "one input first, with planimeter reproject FILE --crs SRID"],
};

/** An error's message, with its advice in the terms of the command line. */
export function withFlags(error: Error): string {
  const advice = error instanceof GeometryError && ADVICE[error.code];
  return advice ? error.message.replace(...advice) : error.message;
}
