import { load } from "./load.js";

load("./worker.cjs");
