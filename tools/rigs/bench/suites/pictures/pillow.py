"""Runs picture jobs in Pillow, as the benchmark's peer. It is called as xs/bench-app.ts is."""
import io
import json
import os
import sys
import time

from PIL import Image

SEVEN_COLOURS = bytes.fromhex("000000 ffffff 00ff00 0000ff ff0000 ffff00 ff8000")


def prepare(job, data):
    size = (job["width"], job["height"])
    if job["work"] == "file":
        def to_planes():
            image = Image.open(io.BytesIO(data))
            image.draft("L", size)
            return (image if image.mode == "1" else image.convert("1")).tobytes()
        return to_planes
    if job["inks"] == "blackWhite":
        grey = Image.frombytes("L", size, data)
        return lambda: grey.convert("1")
    rgb = Image.frombytes("RGB", size, data)
    palette = Image.new("P", (1, 1))
    palette.putpalette(SEVEN_COLOURS)
    return lambda: rgb.quantize(palette=palette)


def cpu_ms():
    os.getppid()  # Callgrind starts a new count here.
    return time.process_time() * 1000


def best_ms(run, rounds):
    run()
    times = []
    for _ in range(rounds):
        start = cpu_ms()
        run()
        times.append(cpu_ms() - start)
    return min(times)


print(json.dumps([best_ms(prepare(job, sys.stdin.buffer.read(job["length"])), int(sys.argv[2])) for job in json.loads(sys.argv[1])]))
