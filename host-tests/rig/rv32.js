import { test } from "uvu";
import { testRunnerOn } from "../support/runner-cases.js";

testRunnerOn(test, "rv32");
test.run();
