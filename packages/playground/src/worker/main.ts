import type { Job } from "../protocol.js";
import { answer } from "./answer.js";

addEventListener("message", ({ data }: MessageEvent<Job>) => postMessage(answer(data)));
