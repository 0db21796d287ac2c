// A thread that runs the checker.
import { serve } from "../../base/threads.js";
import { objectionTo } from "./confirm.js";

serve(objectionTo);
