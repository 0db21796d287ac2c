// A thread that scans ranges of splits.
import { serve } from "../../../base/threads.js";
import { runTask } from "./task.js";

serve(runTask);
