import { type Feature, writeSVG } from "@planimeter/io";
import type { Writer } from "../format.js";

/** A picture is scaled to fit all its features, so it holds them until the last. */
export const write: Writer = () => {
  const features: Feature[] = [];
  return {
    isBinary: false,
    write(feature) {
      features.push(feature);
      return "";
    },
    end: () => [writeSVG({ content: features })],
  };
};
