// What the command shares with @planimeter/cluster. None of it is public, and any release may change it.
export type { Cluster, Flag, Host, PartCall, PartOutcome, QueuedRun, WorkerSettings } from "./queue/contract.js";
