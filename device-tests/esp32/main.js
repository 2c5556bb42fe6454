// The firmware that runs one suite: the runner's program, or else the one that `suite=` names.
import config from "mc/config";
import Modules from "modules";
import { print } from "device-tests/harness/platform";
import { runTests } from "device-tests/harness/tests";

export default function () {
  // On a line of its own, whatever the bootloader has printed.
  print("\n#boot");
  try {
    if (Modules.has("program")) return void Modules.importNow("program");
    Modules.importNow(`device-tests/suites/${config.suite}`);
    runTests();
  } catch (error) {
    print(`${error?.stack ?? error}\n#abort`);
  }
}
