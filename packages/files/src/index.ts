/**
 * Whole datasets in any format, tables included, from and to files and streams.
 *
 * @module files
 */
export type { OpenDatasetOptions, TableOptions, WriteDatasetOptions } from "./common/options.js";
export type { DatasetSource } from "./input/source.js";
export { type Dataset, openDataset } from "./open-dataset.js";
export type { DatasetDestination } from "./output/destination.js";
export type { Field, FieldType } from "./schema/field.js";
export { writeDataset } from "./write-dataset.js";
