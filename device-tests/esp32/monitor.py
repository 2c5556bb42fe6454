"""Resets the board on a port, and copies its console to standard output.

`idf.py monitor` does the same, but only for a terminal. pyserial comes with ESP-IDF.
"""
import sys
import time

import serial

CONSOLE_BAUD = 115200

port = serial.serial_for_url(sys.argv[1], CONSOLE_BAUD, do_not_open=True)
# RTS holds the chip in reset, and DTR would start its bootloader.
port.dtr = False
port.rts = True
port.open()
time.sleep(0.2)
port.reset_input_buffer()
port.rts = False
while True:
    sys.stdout.buffer.write(port.readline())
    sys.stdout.buffer.flush()
