// For the planimeter command alone. None of it is public, and any release may change it.
import type { Cluster } from "@planimeter/cli/internal";
import { submit as submitRun } from "./submit.js";
import { work as takeJobs } from "./worker.js";

export const submit: Cluster["submit"] = submitRun;
export const work: Cluster["work"] = takeJobs;
