#!/usr/bin/env python3
"""Makes the README's picture and animation by playing the real game in a pseudo-terminal.

    cargo build --release && python3 docs/media/make.py

Needs Unix, `pip install pillow pyte`, and the DejaVu Sans Mono font.
"""
from __future__ import annotations

import fcntl
import os
import pty
import select
import struct
import subprocess
import tempfile
import termios
import time
from pathlib import Path

import pyte
from PIL import Image, ImageDraw, ImageFont

HERE = Path(__file__).resolve().parent
BINARY = HERE.parent.parent / "target" / "release" / "zeiger"
WIDTH, HEIGHT = 10, 20
FONTS = [ImageFont.truetype(name, 16) for name in ("DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf")]
# Each block character's place in this string says which quarters of its cell it fills.
BLOCKS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"


class Game:
    def __init__(self, home: str, columns: int, rows: int, *arguments: str) -> None:
        self.screen = pyte.Screen(columns, rows)
        self.stream = pyte.ByteStream(self.screen)
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))
        variables = {"TERM": "xterm-256color", "COLORTERM": "truecolor", "ZEIGER_HOME": home}
        self.process = subprocess.Popen([BINARY, *arguments], stdin=slave, stdout=slave, env=variables,
                                        start_new_session=True)
        self.listen(0.5)

    def listen(self, seconds: float) -> None:
        """Takes in output for so long, and then up to the end of the frame being written."""
        end = time.monotonic() + seconds
        while select.select([self.master], [], [], max(end - time.monotonic(), 0.003))[0]:
            self.stream.feed(os.read(self.master, 1 << 16))

    def press(self, keys: str) -> None:
        os.write(self.master, keys.encode())

    def snapshot(self) -> list[list[pyte.screens.Char]]:
        lines = [self.screen.buffer[row] for row in range(self.screen.lines)]
        return [[line[column] for column in range(self.screen.columns)] for line in lines]

    def quit(self) -> None:
        self.press("q")
        self.listen(0.2)
        self.process.wait()


def picture(snapshot: list[list[pyte.screens.Char]]) -> Image.Image:
    image = Image.new("RGB", (len(snapshot[0]) * WIDTH, len(snapshot) * HEIGHT))
    pen = ImageDraw.Draw(image)
    cells = [(column * WIDTH, row * HEIGHT, cell) for row, line in enumerate(snapshot) for column, cell in enumerate(line)]
    for x, y, cell in cells:
        pen.rectangle((x, y, x + WIDTH - 1, y + HEIGHT - 1), fill="#" + cell.bg)
    for x, y, cell in cells:
        if cell.data not in BLOCKS:
            pen.text((x, y), cell.data, font=FONTS[cell.bold], fill="#" + cell.fg)
            continue
        for quarter in range(4):
            if BLOCKS.index(cell.data) >> quarter & 1:
                left, top = x + quarter % 2 * WIDTH // 2, y + quarter // 2 * HEIGHT // 2
                pen.rectangle((left, top, left + WIDTH // 2 - 1, top + HEIGHT // 2 - 1), fill="#" + cell.fg)
    return image


def board(home: str) -> None:
    game = Game(home, 120, 34, "play", "paper")
    game.press("f3ll2j1jj1kkkh=jjj=kk")
    game.listen(0.5)
    picture(game.snapshot()).save(HERE / "board.png", optimize=True)
    game.quit()


def proof(home: str) -> None:
    # With this seed, Agnes lies about B1.
    game = Game(home, 120, 30, *"prove first-01 --protocol quick --prover unknown --seed 7".split())
    game.press(" ")
    game.listen(5)
    snapshots = []

    def watch(keys: str, tenths: int) -> None:
        game.press(keys)
        for _ in range(tenths):
            game.listen(0.1)
            snapshots.append(game.snapshot())

    # Brian picks an arrow, cuts, and has the envelopes opened. A1 passes, and B1 does not.
    for keys, tenths in [("", 12), (" ", 24), ("1", 12), (" ", 42), ("y", 14), ("kl", 10), (" ", 26),
                         ("2", 12), (" ", 52), ("n", 55)]:
        watch(keys, tenths)
    game.quit()
    frames = [picture(snapshot) for snapshot in snapshots]
    samples = Image.new("RGB", (frames[0].width, frames[0].height * len(frames[::12])))
    for index, frame in enumerate(frames[::12]):
        samples.paste(frame, (0, index * frame.height))
    palette = samples.quantize(128, Image.Quantize.MAXCOVERAGE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(HERE / "proof.gif", save_all=True, append_images=rest, duration=100, loop=0)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        board(folder)
        proof(folder)
