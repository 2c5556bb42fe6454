// The text of --help.

const DEVICE_FLAGS = `  --message <name>          which of a device's messages, if not its first
  --set <name>=<value>      a device's setting, such as a range; may be repeated
  --calibration <hex|file>  the calibration block, for a chip that has one`;

export const COMMAND_HELP: Readonly<Record<string, string>> = {
  decode: `Usage: limbwise decode <device | layout.json> [file | -] [flags]

Prints the readings in a capture: raw bytes, hex in any usual spelling, a dump or a log.
With no file it reads standard input, as it comes. A summary goes to standard error.

  --json                    one object a frame
  --csv                     one row a frame
  --input <form>            how to read the capture, where its content leaves a doubt:
      binary                  raw bytes
      hex                     hex, in which line breaks mean nothing
      lines                   hex, in which no frame spans lines
      dump                    hex after a first column of offsets or times
${DEVICE_FLAGS}

Examples:
  echo "66 66 93 ff ff ac" | limbwise decode sht3x
  limbwise decode pms5003 monitor.log --csv > air.csv
  limbwise decode meter.json --json < /dev/ttyUSB0`,

  inspect: `Usage: limbwise inspect <hex> [--expect <reading>]

Shows the bytes at each offset as every type, in every order.

  --expect <reading>        list only the offsets, types, orders and scales that give it

Examples:
  limbwise inspect 43 66 33 33
  limbwise inspect 01040443663333 --expect 230.2`,

  explain: `Usage: limbwise explain <device | layout.json> [hex] [flags]

Draws which bits of a frame belong to which field, with the values if a frame is given.

${DEVICE_FLAGS}

Examples:
  limbwise explain ruuvi5
  limbwise explain sht3x 66 66 93 ff ff ac`,

  encode: `Usage: limbwise encode <device | layout.json> [file | - | JSON] [flags]

Turns JSON readings, as decode --json prints them, into frames: one a line, in hex.

  --binary                  write the raw bytes
${DEVICE_FLAGS}

Examples:
  limbwise encode sht3x '{"temperature": 25, "humidity": 100}'
  limbwise encode meter.json readings.json --binary > capture.bin`,

  convert: `Usage: limbwise convert <number> --to <type> [--radix <2-36>]

Shows what the checked, wrapping and saturating casts make of a number.
Write it as -12.5, 1e3, 0xff, 0o17, 0b101, or in any radix as 36#zz.

  --to <type>               u1 to u4096, i1 to i4096, f16, f32 or f64
  --radix <2-36>            the radix of an integer result

Examples:
  limbwise convert 300 --to u8
  limbwise convert -1 --to u12 --radix 2`,

  list: `Usage: limbwise list

Lists the devices, each with the messages and settings that it has.`,
};

export const HELP = `Usage: limbwise <command> [arguments]

  decode <device | layout.json> [file | -]   print the readings in a capture
  inspect <hex>                              show bytes as every type, in every order
  explain <device | layout.json> [hex]       draw a frame's bytes and bits
  encode <device | layout.json> [file | -]   turn JSON readings into frames
  convert <number> --to <type>               cast a number: checked, wrapping, saturating
  list                                       list the devices

  -h, --help      this text, or after a command its flags
  -v, --version   the version

Examples:
  echo "66 66 93 ff ff ac" | limbwise decode sht3x
  limbwise inspect 01040443663333 --expect 230.2
  limbwise explain ruuvi5
  limbwise encode sht3x '{"temperature": 25, "humidity": 100}'
  limbwise convert 300 --to u8

Exit status: 0 if all the input was read, 1 if some was not, 2 for a wrong call.`;
