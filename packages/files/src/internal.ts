// What the command shares with this package. None of it is public, and any release may change it.
export { extensionOf, stemOf } from "./common/extension.js";
export { ANGLE_STYLES, type OptionNamer, PAIR_ORDERS, type WriterOptions } from "./common/options.js";
export { PIPE_SAFE, targetOf } from "./common/target.js";
export { isMissing } from "./formats/csv/cells.js";
export { numbersInSample } from "./formats/csv/sample.js";
export type { FileEncoder, FileFormat, Row } from "./formats/format.js";
export { formatNamed, formatOfExtension, formatsTo, packingIn, unpackedName } from "./formats/lookup.js";
export { type Reading, startReading } from "./input/reading.js";
export { sourceOf } from "./input/source.js";
export { destinationOf, openFile } from "./output/destination.js";
export { packed, packingOf } from "./output/packing.js";
export { type Destination, type SideFiles, Sink } from "./output/sink.js";
export { writerOf } from "./output/writing.js";
export { nullProperties } from "./schema/field.js";
export type { Origin, System } from "./schema/origin.js";
export { type LayerSummary, Summariser } from "./schema/summary.js";
export { fieldsHolding } from "./schema/survey.js";
export { systemDefinedBy } from "./schema/system.js";
