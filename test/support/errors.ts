import { GeometryError } from "@planimeter/core";
import { expect } from "vitest";

/** The GeometryError that `action` throws. Fails on any other outcome. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(GeometryError);
    return error;
  }
  throw new Error("expected a GeometryError, but nothing was thrown");
}
